package at.tarifblick.rating.usage;

public enum Direction {
    OUT,
    IN
}
