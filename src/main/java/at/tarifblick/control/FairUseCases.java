package at.tarifblick.control;

import org.springframework.data.jpa.repository.JpaRepository;

interface FairUseCases extends JpaRepository<FairUseCase, Long> {}
