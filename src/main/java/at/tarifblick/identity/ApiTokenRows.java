package at.tarifblick.identity;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface ApiTokenRows extends JpaRepository<ApiToken, Long> {
    Optional<ApiToken> findByTokenHashAndRevokedAtNull(String tokenHash);

    List<ApiToken> findByOrderByIdDesc();
}
