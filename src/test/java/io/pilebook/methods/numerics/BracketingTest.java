package io.pilebook.methods.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BracketingTest {
  @Test
  void findsTheRootOfAnyPowerToTheLastBits() {
    Random random = new Random(5);
    for (int i = 0; i < 2_000; i++) {
      double root = 30 * random.nextDouble();
      double power = 0.2 + 12 * random.nextDouble();
      double target = Math.pow(root, power);
      assertEquals(root, Bracketing.root(x -> Math.pow(x, power) - target, 0, 30), 1e-13);
    }
  }

  @Test
  void findsAJumpAndTheStartOfAFlatStretchAtZero() {
    Random random = new Random(6);
    for (int i = 0; i < 500; i++) {
      double root = random.nextDouble();
      assertEquals(root, Bracketing.root(x -> x < root ? -1e-9 : 1e9, 0, 1), 1e-15);
      assertEquals(root, Bracketing.root(x -> Math.min(0, x - root), 0, 1), 1e-15);
      assertEquals(root, Bracketing.root(x -> Math.max(-1e-6, x - root), 0, 1), 1e-15);
    }
  }

  @Test
  void givesTheNearerEndWhereThereIsNoRootWithoutTryingTheStart() {
    assertEquals(
        0,
        Bracketing.root(
            x -> {
              assertTrue(x > 0);
              return x + 1;
            },
            0,
            2));
    assertEquals(2, Bracketing.root(x -> x - 3, 0, 2), 1e-15);
  }

  @Test
  void needsFewTriesForASmoothFunction() {
    int[] tries = {0};
    assertEquals(
        Math.cbrt(2),
        Bracketing.root(
            x -> {
              tries[0]++;
              return x * x * x - 2;
            },
            0,
            20),
        1e-14);
    assertTrue(tries[0] < 20, "tries: " + tries[0]);
  }
}
