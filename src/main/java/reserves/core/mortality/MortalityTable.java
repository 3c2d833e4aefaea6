package reserves.core.mortality;

import java.util.Arrays;
import java.util.Objects;

/**
 * Yearly probabilities of death by attained age, through ω, the first age with q = 1. Rates that never reach 1 are
 * closed with q = 1 at the next age.
 */
public final class MortalityTable {
    /** The highest age that a table may give a rate for. */
    public static final int MAX_AGE = 150;

    private final int firstAge;
    private final double[] given;

    private MortalityTable(int firstAge, double[] given) {
        this.firstAge = firstAge;
        this.given = given;
    }

    /** The table of the rates for consecutive ages from {@code firstAge} on. */
    public static MortalityTable of(int firstAge, double... rates) {
        if (rates.length == 0 || firstAge < 0 || firstAge + rates.length - 1 > MAX_AGE) {
            throw new IllegalArgumentException("A table needs rates for ages within 0 to " + MAX_AGE);
        }
        for (int i = 0; i < rates.length; i++) {
            if (!(rates[i] >= 0 && rates[i] <= 1)) {
                throw new IllegalArgumentException("q at age " + (firstAge + i) + " is no probability: " + rates[i]);
            }
            if (rates[i] == 1) {
                return new MortalityTable(firstAge, Arrays.copyOf(rates, i + 1));
            }
        }
        return new MortalityTable(firstAge, rates.clone());
    }

    public int firstAge() {
        return firstAge;
    }

    /** ω. */
    public int lastAge() {
        return firstAge + given.length - (isClosedArtificially() ? 0 : 1);
    }

    /** Whether q(ω) = 1 was added because the given rates stop short of 1. */
    public boolean isClosedArtificially() {
        return given[given.length - 1] < 1;
    }

    /** The rates from the first age on, without an added closing rate. */
    public double[] givenRates() {
        return given.clone();
    }

    /** q(age). */
    public double deathProbability(int age) {
        int index = Objects.checkIndex(age - firstAge, lastAge() - firstAge + 1);
        return index < given.length ? given[index] : 1;
    }
}
