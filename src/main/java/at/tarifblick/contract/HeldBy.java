package at.tarifblick.contract;

import at.tarifblick.access.Actor;

/** Published when someone begins to change a subscription, with the subscription as it stands before. */
public record HeldBy(Actor actor, Subscription subscription) {}
