using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Building;

/// <summary>Decides whether what the notebooks gave is fit to publish.</summary>
internal sealed class Verification(Course course, BuildSettings settings, NotebookChoice choice, NotebookRuns runs)
{
    /// <summary>Stops the build, if there is any fault, with all of them.</summary>
    public static void RequireNone(IReadOnlyCollection<string> faults)
    {
        if (faults.Count > 0)
        {
            throw new FailureException($"{string.Join("\nerror: ", faults)}\nThe site was not changed.");
        }
    }

    /// <summary>Returns the checks that the lessons show, or throws with every fault that the course has.</summary>
    public List<ShownCheck> RequireSoundResults()
    {
        var failures = runs.Failures;
        var faults = failures.Keys.Order(StringComparer.Ordinal).Select(path => failures[path]).ToList();
        var checks = new List<ShownCheck>();
        foreach (var lesson in runs.Lessons)
        {
            faults.AddRange(lesson.Value.Faults);
            checks.AddRange(lesson.Value.Checks);
        }

        // A notebook that failed shows no checks, so its values would all be reported as unchecked.
        if (failures.Count == 0)
        {
            AccountForUnchecked(Reproduction.Unchecked(course, checks), faults);
        }

        RequireNone(faults);
        return checks;
    }

    private void AccountForUnchecked(List<UncheckedValue> values, List<string> faults)
    {
        if (values.Count == 0)
        {
            return;
        }

        if (ExcuseForUnchecked() is not { } excuse)
        {
            faults.AddRange(values.Select(value => $"{value.Place}: no lesson shows a check of '{value.Id}'."));
            return;
        }

        var counts = values.CountBy(value => value.Study).Select(study => $"{study.Value} of {study.Key}");
        Console.Error.WriteLine($"note: {excuse}, so some printed values go unchecked: {string.Join(", ", counts)}.");
    }

    private string? ExcuseForUnchecked()
    {
        if (choice.IsPart)
        {
            return "only a part is built";
        }

        if (new FullCourse(course, new Outline(course)).IsCutDown)
        {
            return "this is not the full course";
        }

        return settings.Running.AllowErrors ? "cells may fail" : null;
    }
}
