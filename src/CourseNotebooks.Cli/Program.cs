using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli;
using CourseNotebooks.Cli.Commands;
using CourseNotebooks.Cli.Running;

const string Description =
    "A notebook course on multiphase contactors: run it, publish it, teach with it, and analyse your own data.";

if (args is [WorkerProgram.Argument])
{
    WorkerProgram.Serve();
    return 0;
}

StartupProfile.Start(args);
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var root = new RootCommand(Description)
{
    BuildCommand.Create(),
    PreviewCommand.Create(),
    RunCommand.Create(),
    AnalyzeCommand.Create(),
    LabCommand.Create(),
    NewCommand.Create(),
    GradeCommand.Create(),
    DoctorCommand.Create(),
    CopyLibraryCommand.Create(),
};

// With response files on, a value such as "@lab" would be read as the name of a file of arguments.
var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Action is ParseErrorAction)
{
    return Fail(ExitCode.BadInput, UsageError(parsed));
}

var invocation = new InvocationConfiguration
{
    EnableDefaultExceptionHandler = false,
    // After Ctrl-C, a command has this long to stop its kernels and tidy up.
    ProcessTerminationTimeout = TimeSpan.FromSeconds(15),
};

try
{
    return await parsed.InvokeAsync(invocation);
}
catch (OperationCanceledException)
{
    return Fail(ExitCode.Interrupted, "interrupted.");
}
catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
{
    return Fail(ExitCode.BadInput, error.Message);
}
catch (FailureException failure)
{
    return Fail(ExitCode.Failure, failure.Message);
}
catch (Exception error)
{
    return Fail(ExitCode.Failure, $"{error.GetType().Name}: {error.Message}");
}

static string UsageError(ParseResult parsed)
{
    var errors = parsed.Errors.Select(error => error.Message).Distinct();
    var commands = parsed.Tokens.Where(token => token.Type == TokenType.Command).Select(token => token.Value);
    var help = string.Join(' ', ["course", .. commands, "--help"]);
    return $"{string.Join(' ', errors)} See `{help}`.";
}

static int Fail(int exitCode, string message)
{
    Console.Error.WriteLine($"error: {message}");
    return exitCode;
}
