package at.tarifblick.ui.web;

import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Swagger UI on the OpenAPI document, for administrators. Trying a route out takes a token, as for any program. */
@Controller
class ApiBrowser {
    @GetMapping(path = "/admin/api", produces = MediaType.TEXT_HTML_VALUE)
    @ResponseBody
    ClassPathResource page() {
        return new ClassPathResource("api-browser.html");
    }
}
