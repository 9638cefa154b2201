package org.sepaut.verify.confirm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordCheckTest {
  /** Tries every selection of even colours. */
  private static int chainFrom(int[] word, int last) {
    int longest = 0;
    int between = 0;
    for (int next = last + 1; next < word.length; next++) {
      if (word[next] % 2 == 0 && (last < 0 || between <= Math.max(word[last], word[next]))) {
        longest = Math.max(longest, 1 + chainFrom(word, next));
      }
      between = Math.max(between, word[next]);
    }
    return longest;
  }

  private static int size(String word) {
    int top = word.chars().max().orElse(0);
    if (top == 0) {
      return 0;
    }
    int[] parts =
        Stream.of(word.split(Character.toString(top), -1)).mapToInt(WordCheckTest::size).toArray();
    return top % 2 == 0
        ? parts.length - 1 + Arrays.stream(parts).sum()
        : 1 + Arrays.stream(parts).max().orElseThrow();
  }

  @Test
  void chainsAndSizesAreAsDefined() {
    Random random = new Random(3);
    for (int round = 0; round < 3000; round++) {
      int[] word = random.ints(random.nextInt(12), 1, 2 + random.nextInt(7)).toArray();
      String digits = Arrays.stream(word).mapToObj(Integer::toString).collect(Collectors.joining());
      assertEquals(chainFrom(word, -1), WordCheck.longestChain(IntList.of(word)), digits);
      assertEquals(size(digits), WordCheck.size(IntList.of(word)), digits);
    }
  }
}
