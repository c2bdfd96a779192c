using CourseNotebooks.Models;

namespace CourseNotebooks.Analysis;

/// <summary>Exercises that check themselves against the <c>answers.json</c> beside the notebook.</summary>
public static class Exercise
{
    /// <summary>
    /// Says whether an answer is right, with a hint if not. NaN means not answered yet. The right answer is never
    /// shown.
    /// </summary>
    public static IRenderable Check(string id, double answer)
    {
        if (AnswerRecorder.Current is { } recorder)
        {
            return recorder.RecordNumber(id, answer);
        }

        return NumberJudge.Judge(id, KeyOf(id), answer);
    }

    /// <summary>
    /// Tries a function on the key's cases, and shows the first that fails. One that gives only NaN is not answered
    /// yet. One that throws does not stop the notebook.
    /// </summary>
    public static IRenderable Check(string id, Func<double, double> function) =>
        CheckFunction(id, function, inputCount: 1, x => function(x[0]));

    /// <inheritdoc cref="Check(string, Func{double, double})"/>
    public static IRenderable Check(string id, Func<double, double, double> function) =>
        CheckFunction(id, function, inputCount: 2, x => function(x[0], x[1]));

    /// <inheritdoc cref="Check(string, Func{double, double})"/>
    public static IRenderable Check(string id, Func<double, double, double, double> function) =>
        CheckFunction(id, function, inputCount: 3, x => function(x[0], x[1], x[2]));

    /// <inheritdoc cref="Check(string, Func{double, double})"/>
    public static IRenderable Check(string id, Func<double, double, double, double, double> function) =>
        CheckFunction(id, function, inputCount: 4, x => function(x[0], x[1], x[2], x[3]));

    /// <inheritdoc cref="Check(string, Func{double, double})"/>
    public static IRenderable Check(string id, Func<double, double, double, double, double, double> function) =>
        CheckFunction(id, function, inputCount: 5, x => function(x[0], x[1], x[2], x[3], x[4]));

    /// <summary>Tries a function on the cases that are not hidden.</summary>
    internal static Verdict TryOpenCases(string id, AnswerKey key, Delegate written, Func<double[], double> call)
    {
        // The key chose these inputs, so a notice that they are outside a range would only puzzle the student.
        using var quiet = RangeWatch.Start();
        var trials = key.Cases!.Where(entry => !entry.Hidden).Select(entry => Trial.Of(entry, call)).ToList();
        return new FunctionJudge(id, key, InputNames(written)).Judge(trials);
    }

    private static string[] InputNames(Delegate written) =>
        Array.ConvertAll(written.Method.GetParameters(), parameter => parameter.Name ?? "");

    private static AnswerKey KeyOf(string id) => AnswerFile.Find(Environment.CurrentDirectory, id);

    private static Verdict CheckFunction(string id, Delegate written, int inputCount, Func<double[], double> call)
    {
        // A function that has not been assigned yet is not written.
        if (written is null)
        {
            call = _ => double.NaN;
            written = call;
        }

        if (AnswerRecorder.Current is { } recorder)
        {
            return recorder.RecordFunction(id, new CheckedFunction(inputCount, InputNames(written), call));
        }

        var key = KeyOf(id);
        return FunctionJudge.RefuseForm(id, key, inputCount) ?? TryOpenCases(id, key, written, call);
    }
}
