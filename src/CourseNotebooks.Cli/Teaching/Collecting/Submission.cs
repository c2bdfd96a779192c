using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>A notebook that a student handed in, or what they handed in instead.</summary>
internal sealed record Submission(HandedInFile File)
{
    public string Name => File.Name;

    /// <summary>The lesson that it is a copy of; null if it is none's.</summary>
    public Assignment? Assignment { get; init; }

    /// <summary>Why it cannot be marked; null if it can.</summary>
    public string? Fault { get; init; }

    /// <summary>Canvas's number for the file, which rises with time; else 0.</summary>
    public long Upload { get; init; }

    /// <summary>Where the student's other files are on disk, by their paths from the notebook.</summary>
    public IReadOnlyDictionary<string, string> FilesBeside { get; init; } = new Dictionary<string, string>();

    /// <summary>Finds which lesson a notebook is a copy of.</summary>
    public static Submission Of(HandedInFile file, Assignment[] assignments)
    {
        var submission = new Submission(file);
        try
        {
            var assignment = Assignment.Recognise(submission.Read(), assignments);
            var fault = assignment is null
                ? $"{file.Name} is not a copy of any lesson with exercises."
                : assignment.Fault;
            return submission with { Assignment = assignment, Fault = fault };
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            return submission with { Fault = error.Message.Replace(file.Location!, file.Name) };
        }
    }

    /// <summary>The notebook, under the name that it was handed in by.</summary>
    public Notebook Read() => NotebookReader.Read(File.Location!) with { Location = Name };
}
