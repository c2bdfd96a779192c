namespace CourseNotebooks.Scripting;

/// <summary>A cell imports a script that cannot be read.</summary>
internal sealed class ImportException(Import import, string cause)
    : Exception($"line {import.CellLine}: {import.Name} cannot be imported: {cause}.")
{
    /// <summary>Whether it is the course's set-up that is missing.</summary>
    public bool IsOfSetup { get; init; }
}
