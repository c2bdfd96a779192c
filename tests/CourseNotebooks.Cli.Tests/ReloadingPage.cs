using System.Diagnostics;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Waits on a page that may reload at any moment.</summary>
internal static class ReloadingPage
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(25);

    public static async Task WaitAcrossReloads(this IPage page, string condition, TimeSpan limit)
    {
        var clock = Stopwatch.StartNew();
        while (!await Holds(page, condition))
        {
            if (clock.Elapsed > limit)
            {
                throw new TimeoutException($"The page never met this condition: {condition}");
            }

            await Task.Delay(Pause);
        }
    }

    private static async Task<bool> Holds(IPage page, string condition)
    {
        try
        {
            return await page.EvaluateExpressionAsync<bool>($"Boolean({condition})");
        }
        catch (PuppeteerException) when (!page.IsClosed)
        {
            // The page was between two loads.
            return false;
        }
    }
}
