namespace CourseNotebooks.Cli.Publishing;

/// <summary>The links of a site that lead nowhere, and so keep only their text.</summary>
/// <param name="areFaults">Whether a broken link fails the build. Otherwise it is a warning.</param>
internal sealed class LostLinks(bool areFaults)
{
    private const int MostNamed = 8;

    private readonly HashSet<string> _broken = [];
    private readonly SortedSet<string> _leftOut = new(StringComparer.Ordinal);

    public IReadOnlyCollection<string> Faults => areFaults ? _broken : [];

    /// <summary>One line for all the links to what the site leaves out; null if there is none.</summary>
    public string? Note
    {
        get
        {
            if (_leftOut.Count == 0)
            {
                return null;
            }

            var named = string.Join(", ", _leftOut.Take(MostNamed));
            var more = _leftOut.Count > MostNamed ? $" and {_leftOut.Count - MostNamed} more" : "";
            return $"links to what this site leaves out are plain text: {named}{more}.";
        }
    }

    /// <summary>Records a link to a unit or a page that was taken out of the course, or is not being built.</summary>
    public void AddLeftOut(string name) => _leftOut.Add(name);

    public void AddBroken(SitePage page, string path, string cause)
    {
        var fault = $"the link to {path} {cause}";
        var isNew = _broken.Add($"{page.Source}: {fault}.");
        if (isNew && !areFaults)
        {
            new Omissions(page.Source).Report($"{fault}; only its text is kept.");
        }
    }
}
