package at.tarifblick.intake;

public enum FileKind {
    USAGE,
    CUSTOMERS
}
