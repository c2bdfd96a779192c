using System.CommandLine;
using System.Globalization;
using System.Text;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli;
using CourseNotebooks.Cli.Commands;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var root = new RootCommand("A notebook course on multiphase contactors: run it, publish it, teach with it, and analyse your own data.")
{
    BuildCommand.Create(),
    RunCommand.Create(),
    AnalyzeCommand.Create(),
    LabCommand.Create(),
    NewCommand.Create(),
    GradeCommand.Create(),
    DoctorCommand.Create(),
    LabCommand.CreateCopyLibrary(),
};

// With response files on, a value such as "@lab" would be read as the name of a file of arguments.
var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
{
    var help = string.Join(' ', ["course", .. parsed.Tokens.Where(token => token.Type == System.CommandLine.Parsing.TokenType.Command).Select(token => token.Value), "--help"]);
    return Fail(2, $"{string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct())} See `{help}`.");
}

try
{
    return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeSpan.FromSeconds(15) });
}
catch (OperationCanceledException)
{
    return Fail(130, "interrupted.");
}
catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
{
    return Fail(2, error.Message);
}
catch (Exception error)
{
    return Fail(1, error is FailureException ? error.Message : $"{error.GetType().Name}: {error.Message}");
}

static int Fail(int exitCode, string message)
{
    Console.Error.WriteLine($"error: {message}");
    return exitCode;
}
