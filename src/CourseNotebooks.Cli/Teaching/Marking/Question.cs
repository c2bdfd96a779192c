using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>An exercise as it is marked.</summary>
/// <param name="Id">Its name in the key.</param>
/// <param name="Variable">The variable or function that the lesson checks; null if it checks an expression.</param>
/// <param name="Key">The instructor's key.</param>
internal sealed record Question(string Id, string? Variable, AnswerKey Key)
{
    public FunctionCase[] OpenCases => Array.FindAll(Key.Cases ?? [], entry => !entry.Hidden);

    public FunctionCase[] HiddenCases => Array.FindAll(Key.Cases ?? [], entry => entry.Hidden);

    public WantedAnswer Wanting(FunctionCase[] cases) => new(Id, Array.ConvertAll(cases, entry => entry.Inputs));

    /// <summary>Judges a number, or a function by its results for the open cases.</summary>
    public Verdict Judge(GivenAnswer answer)
    {
        if (answer.IsNumber())
        {
            return NumberJudge.Judge(Id, Key, answer.Outcomes.FirstOrDefault().Value);
        }

        return FunctionJudge.RefuseForm(Id, Key, answer.InputCount)
            ?? new FunctionJudge(Id, Key, answer.InputNames).Judge(Trials(OpenCases, answer));
    }

    /// <summary>Judges a function that passes the open cases. Of the hidden ones, only a count is told.</summary>
    public Verdict Judge(GivenAnswer open, GivenAnswer? hidden)
    {
        Trial[] trials = [.. Trials(OpenCases, open), .. Trials(HiddenCases, hidden)];
        return new FunctionJudge(Id, Key, open.InputNames).Judge(trials);
    }

    private static List<Trial> Trials(FunctionCase[] cases, GivenAnswer? answer)
    {
        var outcomes = answer?.Outcomes ?? [];
        var trials = new List<Trial>();
        foreach (var (index, wanted) in cases.Index())
        {
            var outcome = index < outcomes.Length ? outcomes[index] : new Outcome(double.NaN, "gives nothing");
            trials.Add(new Trial(wanted, outcome.Value, outcome.Error));
        }

        return trials;
    }
}
