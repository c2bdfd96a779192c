namespace CourseNotebooks.Analysis;

/// <summary>Words what went wrong with the user's file.</summary>
internal static class Refusal
{
    /// <summary>What to tell the user. An error that is no fault of the input is named by its type too.</summary>
    public static string MessageOf(Exception error)
    {
        var isAboutTheInput = error is InputException or IOException or UnauthorizedAccessException;
        return isAboutTheInput ? error.Message : $"{error.GetType().Name}: {error.Message}";
    }

    /// <summary>Turns a model's refusal of its arguments into an error about the file.</summary>
    public static InputException At(string place, ArgumentException error)
    {
        // The runtime appends the C# parameter's name, which means nothing to someone with a data file.
        var cause = error.Message.Split(" (Parameter")[0];
        return new InputException($"{place}: {cause}", error);
    }
}
