using System.Text.Json;
using System.Text.Json.Serialization;

namespace CourseNotebooks.Analysis;

/// <summary>An exercise whose answer is wanted, and the inputs to try if it is a function.</summary>
internal sealed record WantedAnswer(string Exercise, double[][] Inputs);

/// <summary>What the grader asks of the next cell's checks. It never holds a right value.</summary>
/// <param name="Answers">A check of any other exercise is ignored.</param>
/// <param name="FunctionLimit">How long a function may take for all its inputs.</param>
internal sealed record AnswerRequest(WantedAnswer[] Answers, TimeSpan FunctionLimit);

/// <summary>A function that was being tried when its process ended.</summary>
internal sealed record UnfinishedTrial(string Exercise, bool RanOutOfTime);

/// <summary>The folder through which the grader and a submission's checks speak, from their two processes.</summary>
internal sealed class AnswerExchange(string folder)
{
    /// <summary>The environment variable that names the folder; the grader sets it.</summary>
    public const string Variable = "COURSE_GRADING";

    private const string AnswerExtension = ".answer";

    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private string RequestFile => Path.Combine(folder, "request");

    private string TrialFile => Path.Combine(folder, "trial");

    public void Ask(AnswerRequest request) => Write(RequestFile, request);

    public AnswerRequest? Request() => Read<AnswerRequest>(RequestFile);

    /// <summary>Replaces the answer in a place of the request, unless the new one is blank.</summary>
    public void Give(int place, GivenAnswer answer)
    {
        var path = Path.Combine(folder, place + AnswerExtension);
        if (!answer.IsBlank() || !File.Exists(path))
        {
            Write(path, answer);
        }
    }

    /// <summary>Removes and returns the answers given since the last call.</summary>
    public List<GivenAnswer> TakeAnswers()
    {
        var answers = new List<GivenAnswer>();
        foreach (var path in Directory.GetFiles(folder, "*" + AnswerExtension))
        {
            if (Read<GivenAnswer>(path) is { } answer)
            {
                answers.Add(answer);
            }

            File.Delete(path);
        }

        return answers;
    }

    public void NoteTrial(UnfinishedTrial trial) => Write(TrialFile, trial);

    public void EndTrial() => File.Delete(TrialFile);

    public UnfinishedTrial? Unfinished() => Read<UnfinishedTrial>(TrialFile);

    // The process may be killed at any moment, and must leave no half of a file.
    private static void Write<T>(string path, T value)
    {
        var partial = $"{path}.{Environment.CurrentManagedThreadId}";
        File.WriteAllBytes(partial, JsonSerializer.SerializeToUtf8Bytes(value, Options));
        File.Move(partial, path, overwrite: true);
    }

    private static T? Read<T>(string path)
        where T : class
    {
        try
        {
            return File.Exists(path) ? JsonSerializer.Deserialize<T>(File.ReadAllBytes(path), Options) : null;
        }
        catch (JsonException)
        {
            // The submission wrote over the file.
            return null;
        }
    }
}
