package org.sepaut.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.bidi.browsingcontext.BrowsingContext;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless browser that shows sepaut's page from a file. */
record Browser(RemoteWebDriver driver) {
  enum Make {
    CHROMIUM,
    FIREFOX
  }

  /** Skips the calling tests if the browser or its driver is not on the PATH. */
  static Browser start(Make make) {
    return new Browser(make == Make.CHROMIUM ? chromium() : firefox());
  }

  private static RemoteWebDriver chromium() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium")).enableBiDi();
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-component-update",
        "--disable-background-networking");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
        options);
  }

  private static RemoteWebDriver firefox() {
    FirefoxOptions options = new FirefoxOptions().setBinary(onPath("firefox-esr").toPath());
    return new FirefoxDriver(
        new GeckoDriverService.Builder().usingDriverExecutable(onPath("geckodriver")).build(),
        options.addArguments("--headless").enableBiDi());
  }

  private static File onPath(String program) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(place -> new File(place, program))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent(), "needs " + program);
    return found.orElseThrow();
  }

  /** Sets the size of the page itself, since no window may be as narrow as a phone. */
  void resize(int width, int height) {
    new BrowsingContext(driver, driver.getWindowHandle()).setViewport(width, height);
  }

  /** Builds a page with these options, and opens it with this ending of its address. */
  void open(Path folder, String options, String fragment) {
    Path page = folder.resolve("a.html");
    Call.of("build " + options + " -o %s", page).expect(0);
    load(page.toUri() + fragment);
  }

  void load(String address) {
    driver.get("about:blank");
    driver.get(address);
  }

  WebElement the(String id) {
    return driver.findElement(By.id(id));
  }

  List<String> texts(String selector) {
    return strings(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  List<String> strings(String script, Object... arguments) {
    return ((List<?>) driver.executeScript(script, arguments))
        .stream().map(String::valueOf).toList();
  }

  boolean holds(String condition) {
    return Boolean.TRUE.equals(driver.executeScript("return " + condition));
  }

  String word() {
    return the("word").getDomProperty("value");
  }

  /** Submits a field, and leaves it. */
  void enter(String id, String text) {
    the(id).clear();
    the(id).sendKeys(text + Keys.ENTER);
    driver.executeScript("document.activeElement.blur()");
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Scrolls no further than it takes to see an element. */
  void scrollTo(String selector) {
    driver.executeScript(
        "document.querySelector(arguments[0]).scrollIntoView({block: 'nearest'})", selector);
  }

  /** Returns where on the screen an element is now. */
  Point centreOf(String selector) {
    List<String> place =
        strings(
            "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
                + " return [box.x + box.width / 2, box.y + box.height / 2].map(Math.round)",
            selector);
    return new Point(Integer.parseInt(place.get(0)), Integer.parseInt(place.get(1)));
  }

  /** Clicks whatever is at a place, as a hand does that has not moved. */
  void click(Point place, int times) {
    Actions hand = new Actions(driver, Duration.ZERO).moveToLocation(place.x, place.y);
    for (int click = 0; click < times; click++) {
      hand.click();
    }
    hand.perform();
  }
}
