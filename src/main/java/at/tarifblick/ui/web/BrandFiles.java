package at.tarifblick.ui.web;

import at.tarifblick.operator.Operator;
import java.time.Duration;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The operator's colour and logo. */
@RestController
@RequestMapping("/brand")
class BrandFiles {
    private static final CacheControl BRIEFLY = CacheControl.maxAge(Duration.ofMinutes(10));

    private final Operator operator;

    BrandFiles(Operator operator) {
        this.operator = operator;
    }

    @GetMapping("/theme.css")
    ResponseEntity<String> theme() {
        return ResponseEntity.ok()
                .cacheControl(BRIEFLY)
                .contentType(MediaType.valueOf("text/css"))
                .body("html { --brand: " + operator.accent() + "; }\n");
    }

    @GetMapping("/logo")
    ResponseEntity<byte[]> logo() {
        return operator.logoImage()
                .map(image -> ResponseEntity.ok()
                        .cacheControl(BRIEFLY)
                        .contentType(image[0] == (byte) 0xff ? MediaType.IMAGE_JPEG : MediaType.IMAGE_PNG)
                        .body(image))
                .orElseGet(() -> ResponseEntity.notFound().build());
    }
}
