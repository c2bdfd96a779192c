namespace CourseNotebooks.Analysis;

/// <summary>Judges a function by its trials. Nothing of a hidden case is ever shown.</summary>
/// <param name="id">The exercise.</param>
/// <param name="key">Its key.</param>
/// <param name="inputNames">What the student called the function's parameters; empty if that is not known.</param>
internal sealed class FunctionJudge(string id, AnswerKey key, IReadOnlyList<string> inputNames)
{
    private const int InputDigits = 6;

    // One case is out by some factor or other, whatever the mistake.
    private const int FewestCasesForPattern = 2;

    /// <summary>The verdict on a function that the exercise has no use for; null if it can be tried.</summary>
    public static Verdict? RefuseForm(string id, AnswerKey key, int inputCount)
    {
        if (!key.IsFunction)
        {
            return new Verdict(id, Verdict.Incorrect, $"✗ This exercise asks for one number, {key.Form}.");
        }

        if (inputCount != key.InputCount)
        {
            var numbers = key.InputCount == 1 ? "one number" : $"{key.InputCount} numbers";
            return new Verdict(id, Verdict.Incorrect, $"✗ The function must take {numbers}, as its stub did.");
        }

        return null;
    }

    public Verdict Judge(IReadOnlyList<Trial> trials)
    {
        if (trials.All(trial => trial.IsBlank))
        {
            var request =
                $"Not answered yet. Write the function to give its result {key.Form}, then run this check again.";
            return new Verdict(id, Verdict.Unanswered, request);
        }

        var open = trials.Where(trial => !trial.Case.Hidden).ToList();
        var failed = open.Find(trial => !Meets(trial.Answer, trial.Case));
        if (failed is not null)
        {
            return Incorrect($"{Describe(failed)} {Diagnose(failed, open)}{Progress(open)}");
        }

        var hiddenFailures = trials.Count(trial => !Meets(trial.Answer, trial.Case));
        if (hiddenFailures > 0)
        {
            var hidden = trials.Count - open.Count;
            return Incorrect($"it passes the open cases, but fails {hiddenFailures} of {hidden} hidden. {key.Hint}");
        }

        var cases = trials.Count == 1 ? "its one case" : $"all {trials.Count} cases";
        return new Verdict(id, Verdict.Correct, $"✓ Correct in {cases}.");
    }

    private Verdict Incorrect(string reason) => new(id, Verdict.Incorrect, $"✗ Not yet: {reason}");

    private bool Meets(double answer, FunctionCase wanted) =>
        wanted.Value == 0 ? Math.Abs(answer) <= key.Tolerance * SmallestOpenValue() : key.IsNear(answer, wanted.Value);

    // Zero has no size to be relative to, so it borrows the size of the other cases.
    private double SmallestOpenValue()
    {
        var sized = key.Cases!.Where(entry => !entry.Hidden && entry.Value != 0);
        return sized.Select(entry => Math.Abs(entry.Value)).DefaultIfEmpty(1).Min();
    }

    private string Describe(Trial failed)
    {
        var outcome = failed.Error ?? $"gives {Given(failed.Answer)}";
        return $"for {Inputs(failed.Case)} your function {outcome}. It should give {key.WithUnit(failed.Case.Value)}.";
    }

    private string Given(double answer) => double.IsNaN(answer) ? "no number" : key.WithUnit(answer);

    private string Inputs(FunctionCase wanted)
    {
        var numbers = Array.ConvertAll(wanted.Inputs, input => Numbers.Format(input, InputDigits));
        if (inputNames.Count != numbers.Length)
        {
            return $"the inputs ({string.Join(", ", numbers)})";
        }

        return string.Join(", ", inputNames.Zip(numbers, (name, number) => $"{name} = {number}"));
    }

    private string Diagnose(Trial failed, List<Trial> open)
    {
        bool AllMeetAfter(Func<double, double> mend) => open.All(trial => Meets(mend(trial.Answer), trial.Case));

        var known = key.HintFor(failed.Answer, failed.Case.Slips) ?? Mistakes.Recognise(AllMeetAfter);
        if (known is not null)
        {
            return known;
        }

        var factor = failed.Answer / failed.Case.Value;
        var hasPattern = open.Count(trial => trial.Case.Value != 0) >= FewestCasesForPattern;
        if (hasPattern && double.IsNormal(factor) && AllMeetAfter(answer => answer / factor))
        {
            return $"Every case comes out {Numbers.Format(factor, 3)} times the right value, so the form is right: "
                + "check the constants and the units.";
        }

        var offset = failed.Answer - failed.Case.Value;
        if (hasPattern && AllMeetAfter(answer => answer - offset))
        {
            return $"Every case is out by the same {key.WithUnit(offset)}: look for a term that is missing or extra.";
        }

        return key.Hint;
    }

    private string Progress(List<Trial> open)
    {
        var passed = open.Count(trial => Meets(trial.Answer, trial.Case));
        return passed > 0 ? $" It passes {passed} of the {open.Count} cases." : "";
    }
}
