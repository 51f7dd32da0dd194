# Include this after your backend. The built-in VCL, which runs next, passes requests with credentials.

sub vcl_recv {
    # Markdown has absolute links, so nothing that shapes them may be missing from the hash.
    unset req.http.X-Forwarded-Host;
    unset req.http.X-Forwarded-Port;
    unset req.http.X-Forwarded-Prefix;
    unset req.http.X-Forwarded-Ssl;
    unset req.http.Forwarded;

    # Twins and browsers are served from the cache. Any other request for a page goes to the
    # application, since only the application can tell whether it comes from an agent.
    if (req.method ~ "^(GET|HEAD)$" && req.url !~ "^[^?]*\.(md|txt)(\?|$)"
            && (!req.http.Sec-Fetch-Dest || req.http.Accept ~ "(?i)markdown")) {
        return (pass);
    }
}

sub vcl_hash {
    # Whatever ends TLS in front of Varnish sets this.
    hash_data(req.http.X-Forwarded-Proto);
}

sub vcl_deliver {
    if (obj.hits > 0) {
        set resp.http.X-Cache = "HIT";
    } else {
        set resp.http.X-Cache = "MISS";
    }
}
