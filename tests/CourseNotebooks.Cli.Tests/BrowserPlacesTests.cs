using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Tests;

public class BrowserPlacesTests
{
    [Theory]
    [InlineData("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")]
    [InlineData("/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge")]
    [InlineData("/Users/me/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")]
    public void A_browser_is_sought_where_macOS_installs_it(string program) =>
        Assert.Contains(program, BrowserPlaces.OnMac(home: "/Users/me"));

    [Theory]
    [InlineData(@"C:\Program Files\Google\Chrome\Application\chrome.exe")]
    [InlineData(@"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe")]
    [InlineData(@"C:\Users\me\AppData\Local\Google\Chrome\Application\chrome.exe")]
    public void A_browser_is_sought_where_Windows_installs_it(string program)
    {
        var environment = new Dictionary<string, string>
        {
            ["ProgramFiles"] = @"C:\Program Files",
            ["ProgramFiles(x86)"] = @"C:\Program Files (x86)",
            ["LOCALAPPDATA"] = @"C:\Users\me\AppData\Local",
        };

        var places = BrowserPlaces.OnWindows(environment.GetValueOrDefault);

        Assert.Contains(program, places.Select(place => place.Replace('/', '\\')));
    }
}
