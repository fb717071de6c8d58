package at.tarifblick.intake;

import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.jpa.repository.JpaRepository;

interface ImportRuns extends JpaRepository<ImportRun, Long> {
    Slice<ImportRun> findByOrderByIdDesc(Pageable page);
}
