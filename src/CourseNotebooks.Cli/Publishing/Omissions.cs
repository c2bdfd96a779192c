namespace CourseNotebooks.Cli.Publishing;

/// <summary>Says what a page cannot show as Jupyter would, and where that is.</summary>
/// <param name="place">The file, and the cell if it is a notebook.</param>
/// <param name="log">Where to say it, if not on standard error.</param>
internal sealed class Omissions(string place, TextWriter? log = null)
{
    public void Report(string what)
    {
        var line = $"warning: {place}: {what}";
        if (log is null)
        {
            Recording.Warn(line);
        }
        else
        {
            log.WriteLine(line);
        }
    }
}
