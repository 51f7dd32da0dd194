# Replaces the sample app's application.yml, so that the starter runs with its defaults.
server:
  address: 127.0.0.1
spring:
  web:
    resources:
      # The sample's pages as saved files: they cost the app least, so they show the starter's share most.
      static-locations: classpath:/static/, file:pages/
