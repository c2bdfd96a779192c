namespace CourseNotebooks.Cli.Publishing;

/// <summary>Says what a page cannot show as Jupyter would, and where that is.</summary>
/// <param name="place">The file, and the cell if it is a notebook.</param>
internal sealed class Omissions(string place)
{
    public void Report(string what) => Console.Error.WriteLine($"warning: {place}: {what}");
}
