package at.tarifblick.ui.web;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.api.Attachments;
import at.tarifblick.documents.Books;
import at.tarifblick.documents.Documents;
import at.tarifblick.documents.ImportFiles;
import at.tarifblick.documents.PostPrintout;
import at.tarifblick.identity.SignedIn;
import at.tarifblick.intake.FileKind;
import at.tarifblick.selfservice.OwnData;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.Language;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.YearMonth;
import java.util.Locale;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The portal's downloads. {@link Documents} checks whose they are. */
@Controller
@RequestMapping("/download")
class Downloads {
    private static final String MONTH = "{month:\\d\\d\\d\\d-(?:0[1-9]|1[0-2])}";

    private final Books books;
    private final OwnData ownData;
    private final Documents documents;
    private final PostPrintout post;

    private final ImportFiles importFiles;

    Downloads(Documents documents, ImportFiles importFiles, OwnData ownData, Books books, PostPrintout post) {
        this.post = post;
        this.books = books;
        this.ownData = ownData;
        this.importFiles = importFiles;
        this.documents = documents;
    }

    @GetMapping("/invoices/{number}")
    void invoice(@AuthenticationPrincipal SignedIn session, @PathVariable long number, HttpServletResponse response)
            throws IOException {
        Attachments.send(documents.invoice(session.actor(), number), response);
    }

    @GetMapping("/credit-notes/{number}")
    void creditNote(@AuthenticationPrincipal SignedIn session, @PathVariable long number, HttpServletResponse response)
            throws IOException {
        Attachments.send(documents.creditNote(session.actor(), number), response);
    }

    @GetMapping("/admin/drafts/" + MONTH + "/{id}")
    void draft(
            @AuthenticationPrincipal SignedIn session,
            @PathVariable String month,
            @PathVariable long id,
            HttpServletResponse response)
            throws IOException {
        Attachments.send(documents.draft(session.actor(), id, YearMonth.parse(month)), response);
    }

    @GetMapping("/line/{id}/" + MONTH + ".{type:pdf|csv}")
    void statement(
            @AuthenticationPrincipal SignedIn session,
            @PathVariable long id,
            @PathVariable String month,
            @PathVariable String type,
            HttpServletResponse response)
            throws IOException {
        Attachments.send(
                documents.statement(session.actor(), id, YearMonth.parse(month), type.equals("pdf")), response);
    }

    @GetMapping("/line/{id}/summary")
    void summary(
            @AuthenticationPrincipal SignedIn session,
            @PathVariable long id,
            @RequestParam(defaultValue = "") String tariff,
            HttpServletResponse response)
            throws IOException {
        Attachments.send(documents.summary(session.actor(), id, tariff), response);
    }

    @GetMapping("/line/{id}/data")
    void data(@AuthenticationPrincipal SignedIn session, @PathVariable long id, HttpServletResponse response)
            throws IOException {
        Attachments.send(ownData.of(session.actor(), id), response);
    }

    @GetMapping("/desk/post")
    void post(@AuthenticationPrincipal SignedIn session, HttpServletResponse response) throws IOException {
        Attachments.send(post.pdf(session.actor()), response);
    }

    @GetMapping("/admin/invoices/" + MONTH)
    void bookkeeping(
            @AuthenticationPrincipal SignedIn session, @PathVariable String month, HttpServletResponse response)
            throws IOException {
        Attachments.send(documents.bookkeeping(session.actor(), YearMonth.parse(month)), response);
    }

    @GetMapping("/admin/journal/" + MONTH)
    void journal(@AuthenticationPrincipal SignedIn session, @PathVariable String month, HttpServletResponse response)
            throws IOException {
        Attachments.send(books.journal(session.actor(), YearMonth.parse(month)), response);
    }

    @GetMapping("/admin/debts")
    void debts(@AuthenticationPrincipal SignedIn session, HttpServletResponse response) throws IOException {
        Attachments.send(books.debts(session.actor()), response);
    }

    @GetMapping("/admin/direct-debits/{id}")
    void debitFile(@AuthenticationPrincipal SignedIn session, @PathVariable long id, HttpServletResponse response)
            throws IOException {
        Attachments.send(books.debitFile(session.actor(), id), response);
    }

    @GetMapping("/admin/imports/{id}")
    void rejectedRows(
            @AuthenticationPrincipal SignedIn session,
            @PathVariable long id,
            @RequestParam(defaultValue = "en") String language,
            HttpServletResponse response)
            throws IOException {
        Attachments.send(importFiles.rejectedRows(session.actor(), id, Language.of(Locale.of(language))), response);
    }

    @GetMapping("/admin/templates/{kind:usage|customers}")
    void template(
            @AuthenticationPrincipal SignedIn session,
            @PathVariable String kind,
            @RequestParam(defaultValue = "en") String language,
            HttpServletResponse response)
            throws IOException {
        Attachments.send(
                importFiles.template(
                        session.actor(),
                        FileKind.valueOf(kind.toUpperCase(Locale.ROOT)),
                        Language.of(Locale.of(language))),
                response);
    }

    @GetMapping("/admin/formats/{name}")
    void profile(@AuthenticationPrincipal SignedIn session, @PathVariable String name, HttpServletResponse response)
            throws IOException {
        Attachments.send(importFiles.profile(session.actor(), name), response);
    }

    @ExceptionHandler({Unavailable.class, Refused.class})
    void notFound(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // The holder may have signed in by a code alone, and be after their invoice.
        if (Viewer.session().filter(SignedIn::isByCode).isPresent()) {
            response.sendRedirect(request.getContextPath() + "/" + Entrance.WHOLE_ACCOUNT);
            return;
        }
        response.sendError(HttpServletResponse.SC_NOT_FOUND);
    }
}
