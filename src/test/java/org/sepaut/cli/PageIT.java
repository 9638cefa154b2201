package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.AutomatonGraph;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Kind;

/** Drives the page in headless Chromium, from a file, and holds it against {@code sepaut run}. */
class PageIT {
  private static ChromeDriver browser;

  @TempDir Path folder;

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(place -> new File(place, program))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void start() {
    assumeTrue(
        onPath("chromium").isPresent() && onPath("chromedriver").isPresent(),
        "needs chromium and chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium").orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-component-update",
        "--disable-background-networking",
        "--window-size=1100,900");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                .build(),
            options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(String options) {
    Path page = folder.resolve("a.html");
    Call.of("build " + options + " -o %s", page).expect(0);
    browser.get(page.toUri().toString());
  }

  private static WebElement the(String id) {
    return browser.findElement(By.id(id));
  }

  private static List<String> texts(String selector) {
    return ((List<?>)
            browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
                selector))
        .stream().map(String::valueOf).toList();
  }

  private static String word() {
    return the("word").getDomProperty("value");
  }

  private static void enter(String id, String text) {
    the(id).clear();
    the(id).sendKeys(text + Keys.ENTER);
    the("title").click();
  }

  private static void press(CharSequence keys) {
    browser.findElement(By.tagName("body")).sendKeys(keys);
  }

  private static void assertShowsTheRunOf(String options) {
    List<String> lines = Call.of("run " + options + " " + word()).expect(0).out().lines().toList();
    int column = lines.get(0).indexOf("state");
    List<String> states =
        lines.subList(1, lines.size() - 1).stream()
            .map(line -> line.substring(column).split(" {2}")[0])
            .toList();
    assertEquals(states, texts("#run button"));
    assertEquals(
        List.of(states.get(states.size() - 1), lines.get(lines.size() - 1)),
        texts("#present, #status"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-c 6 -e 9",
        "-c 5 --lowest-colour 0 -n 4 --safety --accepts even",
        "-c 12 --parity min --accepts odd --odd 3 -k tree",
        "--automaton ../testdata/cases/counters.hoa"
      })
  void clicksAndTypedWordsFollowTheRun(String options) {
    open(options);
    Random random = new Random(32);
    for (int click = 0; click < 3 && !texts("#successors .colour").isEmpty(); click++) {
      List<WebElement> colours = browser.findElements(By.cssSelector("#successors .colour"));
      colours.get(random.nextInt(colours.size())).click();
      assertShowsTheRunOf(options);
    }
    enter("word", "2, 3 3 1 4");
    assertEquals("2 3 3 1 4", word());
    assertShowsTheRunOf(options);
    the("finish").click();
    assertShowsTheRunOf(options);
    assertTrue(the("status").getText().contains(" at step "));
  }

  @Test
  void keysUndoAndTheAddress() {
    open("-c 12 -e 3");
    press("2121 4");
    assertEquals("2 12 1 4", word());
    press(Keys.BACK_SPACE);
    the("restart").click();
    the("undo").click();
    String address = browser.getCurrentUrl();
    assertTrue(address.endsWith("#word=2,12,1"), address);
    browser.get("about:blank");
    browser.get(address);
    assertEquals("2 12 1", word());
    assertShowsTheRunOf("-c 12 -e 3");
    the("undo").click();
    enter("word", "2 13");
    assertEquals("\"13\" is not among the colours 1..12.", the("message").getText());
    assertEquals(3, texts("#run button").size());
  }

  @Test
  void neighboursAndShortestWordsAreThoseOfTheGraph() {
    Automaton automaton = Construction.of(Kind.COLOUR, 4, 6).build();
    AutomatonGraph graph = new AutomatonGraph(automaton);
    open("-c 4 -e 6");
    for (int state = 1; state < automaton.size(); state += 6) {
      enter("find", automaton.name(state));
      assertEquals(automaton.name(state), the("present").getText());
      assertEquals(
          BFSShortestPath.findPathBetween(graph, 0, state).getLength() + 1,
          texts("#run button").size());
      assertEquals(
          graph.incomingEdgesOf(state).stream()
              .map(edge -> automaton.name(edge.source()))
              .distinct()
              .limit(8)
              .toList(),
          texts("#predecessors .state"));
      assertEquals(
          graph.outgoingEdgesOf(state).stream()
              .map(edge -> automaton.name(edge.target()))
              .distinct()
              .toList(),
          texts("#successors .state"));
    }
    the("shortest").click();
    assertEquals("accepted at step 7", the("status").getText());
  }

  @Test
  void namesStayTextAndAnUnreachableStateCanBeSeen() throws IOException {
    String name = "</script><!--<img src=x onerror=alert(1)> &amp; é😀 ${x}";
    Files.writeString(
        folder.resolve("a.hoa"),
        "HOA: v1 name: \""
            + name
            + "\" Start: 0 AP: 2 \"c1\" \"c2\" Acceptance: 1 Inf(0) --BODY-- State: 0 \""
            + name
            + "\" [!1] 0 [1] 2 State: 1 \"island\" [t] 0 State: 2 {0} [t] 2 --END--");
    open("--automaton " + folder.resolve("a.hoa"));
    assertEquals(List.of(name, name), texts("#title, #present"));
    assertEquals(List.of(), texts("img"));
    enter("find", "isl");
    assertEquals("island", the("present").getText());
    assertTrue(the("message").getText().startsWith("No word leads"));
  }

  @Test
  void aLargePageWorksInANarrowWindow() {
    browser.manage().window().setSize(new Dimension(380, 800));
    open("-c 10 -e 256");
    the("shortest").click();
    assertEquals("accepted at step 257", the("status").getText());
    assertEquals(
        true, browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
    browser.manage().window().setSize(new Dimension(1100, 900));
  }

  @Test
  void aSpaceNeitherPressesAButtonNorScrolls() {
    open("-c 6 -e 9");
    browser.executeScript("document.body.style.minHeight = '300vh'");
    new Actions(browser)
        .sendKeys("4 ")
        .click(the("restart"))
        .sendKeys(" 2 2 3" + Keys.ENTER)
        .perform();
    assertEquals(List.of("2 2 3", 0L), List.of(word(), browser.executeScript("return scrollY")));
  }

  @Test
  void rejectionLooksLikeItAndTheRunKeepsItsHeader() {
    open("-c 2 -e 40 --safety");
    the("shortest").click();
    assertEquals(
        List.of("dashed", "none"),
        List.of(
            the("present").getCssValue("border-style"),
            the("present").getCssValue("outline-style")));
    assertEquals(the("scroller").getRect().y, browser.findElement(By.tagName("th")).getRect().y, 2);
  }
}
