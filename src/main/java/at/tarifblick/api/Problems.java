package at.tarifblick.api;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.records.table.BadCell;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import tools.jackson.databind.DatabindException;

/** Every error of the API is an RFC 9457 problem document. */
@RestControllerAdvice(basePackageClasses = Problems.class)
@Order(Ordered.HIGHEST_PRECEDENCE)
class Problems {
    @ExceptionHandler
    ProblemDetail unavailable(Unavailable missing) {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.NOT_FOUND, "There is no such subscription, customer, invoice, import or month.");
    }

    @ExceptionHandler
    ProblemDetail refused(Refused refused) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_CONTENT, refused.getMessage());
    }

    @ExceptionHandler
    ProblemDetail unreadable(HttpMessageNotReadableException unreadable) {
        if (unreadable.getMostSpecificCause() instanceof Exact.UnknownField unknown) {
            return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, unknown.getMessage());
        }
        var field = unreadable.getCause() instanceof DatabindException bad
                        && !bad.getPath().isEmpty()
                ? bad.getPath().getLast().getPropertyName()
                : null;
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST,
                field == null
                        ? "The body must be a JSON object."
                        : "The field " + field + " is missing, or is not of its type.");
    }

    @ExceptionHandler
    ProblemDetail badCell(BadCell fault) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, fault.column() + ": " + fault.getMessage());
    }
}
