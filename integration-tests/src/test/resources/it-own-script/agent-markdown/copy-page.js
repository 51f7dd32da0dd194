// The application has its own.
