package io.pilebook.methods.loadtest;

import io.pilebook.calc.Citation;

/**
 * How one type of pile may take its factored resistance from load tests.
 *
 * @param equation what that resistance cites
 */
public record TestRules(Citation clause, Citation equation, TestFactors factors) {}
