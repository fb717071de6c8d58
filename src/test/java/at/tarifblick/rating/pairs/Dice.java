package at.tarifblick.rating.pairs;

import java.util.List;
import java.util.Random;

/** Random choices. */
record Dice(Random random) {
    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    String oneOf(String... choices) {
        return oneOf(List.of(choices));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Each of them with that chance. */
    <T> List<T> someOf(int percent, List<T> choices) {
        return choices.stream().filter(choice -> chance(percent)).toList();
    }
}
