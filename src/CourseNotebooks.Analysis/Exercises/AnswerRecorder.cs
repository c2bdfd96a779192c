using System.Collections.Concurrent;
using CourseNotebooks.Models;

namespace CourseNotebooks.Analysis;

/// <summary>A function as it was passed to a check.</summary>
internal sealed record CheckedFunction(int InputCount, string[] InputNames, Func<double[], double> Call);

/// <summary>What a check does while a submission is marked: it passes the answer out, and judges nothing.</summary>
internal sealed class AnswerRecorder(AnswerExchange exchange)
{
    private const string Recorded = "recorded";

    private static readonly ConcurrentDictionary<string, CheckedFunction> LastFunctions = new();

    /// <summary>Null unless the grader started this process.</summary>
    public static AnswerRecorder? Current
    {
        get
        {
            var folder = Environment.GetEnvironmentVariable(AnswerExchange.Variable);
            return string.IsNullOrEmpty(folder) ? null : new AnswerRecorder(new AnswerExchange(folder));
        }
    }

    /// <summary>Tries the function last checked on the inputs now wanted. The grader calls this from a cell.</summary>
    public static void Repeat(string id)
    {
        if (LastFunctions.TryGetValue(id, out var function))
        {
            Current?.RecordFunction(id, function);
        }
    }

    public Verdict RecordNumber(string id, double number)
    {
        var place = PlaceOf(id, exchange.Request());
        if (place >= 0)
        {
            exchange.Give(place, new GivenAnswer(id, InputCount: 0, InputNames: [], [new Outcome(number)]));
        }

        return Receipt(id);
    }

    public Verdict RecordFunction(string id, CheckedFunction function)
    {
        var request = exchange.Request();
        var place = PlaceOf(id, request);
        if (request is null || place < 0)
        {
            return Receipt(id);
        }

        var inputs = Array.FindAll(request.Answers[place].Inputs, numbers => numbers.Length == function.InputCount);
        var outcomes = Try(id, function, inputs, request.FunctionLimit);
        var answer = new GivenAnswer(id, function.InputCount, function.InputNames, outcomes);
        exchange.Give(place, answer);
        if (!answer.IsBlank())
        {
            LastFunctions[id] = function;
        }

        return Receipt(id);
    }

    private static int PlaceOf(string id, AnswerRequest? request) =>
        Array.FindIndex(request?.Answers ?? [], wanted => wanted.Exercise == id);

    private static Verdict Receipt(string id) => new(id, Recorded, "Recorded for marking.");

    private static Outcome OutcomeOf(CheckedFunction function, double[] inputs)
    {
        var trial = Trial.Of(new FunctionCase(inputs, Value: double.NaN), function.Call);
        return new Outcome(trial.Answer, trial.Error);
    }

    /// <summary>Leaves a note while it works, so that the grader can tell what ended the process.</summary>
    private Outcome[] Try(string id, CheckedFunction function, double[][] inputs, TimeSpan limit)
    {
        using var quiet = RangeWatch.Start();
        exchange.NoteTrial(new UnfinishedTrial(id, RanOutOfTime: false));
        using var watchdog = new Timer(_ => GiveUp(id), state: null, limit, Timeout.InfiniteTimeSpan);
        var outcomes = Array.ConvertAll(inputs, numbers => OutcomeOf(function, numbers));
        exchange.EndTrial();
        return outcomes;
    }

    // Only the end of its process stops an endless function.
    private void GiveUp(string id)
    {
        exchange.NoteTrial(new UnfinishedTrial(id, RanOutOfTime: true));
        Environment.Exit(1);
    }
}
