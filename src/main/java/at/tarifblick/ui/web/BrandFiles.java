package at.tarifblick.ui.web;

import at.tarifblick.operator.Operator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The operator's colour, logo and home-screen entry. */
@RestController
@RequestMapping("/brand")
class BrandFiles {
    private static final CacheControl BRIEFLY = CacheControl.maxAge(Duration.ofMinutes(10));

    private final Operator operator;
    private final Supplier<byte[]> icon;

    BrandFiles(Operator operator) {
        this.operator = operator;
        icon = SingletonSupplier.of(() -> HomeIcon.in(operator.accent()));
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

    /** Lets a phone put the portal on its home screen. */
    @GetMapping(path = "/manifest.json", produces = "application/manifest+json")
    ResponseEntity<Map<String, Object>> manifest() {
        var icon = Map.of(
                "src",
                "icon.png",
                "sizes",
                HomeIcon.SIZE + "x" + HomeIcon.SIZE,
                "type",
                "image/png",
                "purpose",
                "any maskable");
        return ResponseEntity.ok()
                .cacheControl(BRIEFLY)
                .body(Map.of(
                        "name",
                        operator.name(),
                        "start_url",
                        "../",
                        "scope",
                        "../",
                        "display",
                        "standalone",
                        "theme_color",
                        operator.accent(),
                        "icons",
                        List.of(icon)));
    }

    @GetMapping(path = "/icon.png", produces = MediaType.IMAGE_PNG_VALUE)
    ResponseEntity<byte[]> icon() {
        return ResponseEntity.ok()
                .cacheControl(CacheControl.maxAge(Duration.ofDays(7)))
                .body(icon.get());
    }
}
