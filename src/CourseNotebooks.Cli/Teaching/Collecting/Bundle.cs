using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>A file of a student's, and its path as they had it.</summary>
internal sealed record OwnFile(HandedInFile File, string OwnPath, long Upload = 0);

/// <summary>The files that go by one owner's name in one folder.</summary>
/// <param name="Owner">Whose they are.</param>
/// <param name="Own">Those with the owner's name on them.</param>
/// <param name="Shared">Data files that lie beside them under no one's name.</param>
internal sealed partial record Bundle(Owner Owner, List<OwnFile> Own, List<OwnFile> Shared)
{
    /// <summary>Its notebooks with the files beside them, and what kept others from being found.</summary>
    public List<Submission> Submissions(IReadOnlyDictionary<HandedInFile, Submission> notebooks)
    {
        var submissions = new List<Submission>();
        foreach (var own in Own)
        {
            if (own.File.IsNotebook)
            {
                submissions.Add(notebooks[own.File] with { FilesBeside = FilesBeside(own), Upload = own.Upload });
            }
            else if (own.File.Fault is not null)
            {
                submissions.Add(new Submission(own.File) { Fault = own.File.Fault });
            }
        }

        if (submissions.Count == 0)
        {
            submissions.Add(new Submission(Own[0].File) { Fault = WhatIsThere() });
        }

        return submissions;
    }

    private string WhatIsThere()
    {
        const int MostNamed = 5;
        var names = Own.Where(own => own.File.Location is not null).Select(own => own.File.Parts[^1]).ToList();
        if (names.Count == 0)
        {
            return "No notebook was handed in: the folder is empty.";
        }

        var more = names.Count > MostNamed ? " and others" : "";
        return $"No .ipynb notebook was handed in, only {string.Join(", ", names.Take(MostNamed))}{more}.";
    }

    private Dictionary<string, string> FilesBeside(OwnFile notebook)
    {
        var folder = Path.GetDirectoryName("/" + notebook.OwnPath)!;
        var files = new Dictionary<string, string>();
        foreach (var own in Shared.Concat(Own).OrderBy(own => own.Upload))
        {
            if (own.File.Location is null || own.File.IsNotebook)
            {
                continue;
            }

            var path = Course.Relative(folder, "/" + own.OwnPath);
            files[path] = own.File.Location;
            if (Owner.Platform == Platform.Canvas)
            {
                files.TryAdd(ResubmissionMark().Replace(path, ""), own.File.Location);
            }
        }

        return files;
    }

    // Canvas renames data.csv to data-1.csv when it is handed in again, but the notebook still asks for data.csv.
    [GeneratedRegex(@"-[0-9]{1,2}(?=\.\w+$)")]
    private static partial Regex ResubmissionMark();
}
