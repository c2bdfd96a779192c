using System.Diagnostics;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Tests;

public class FailureTests
{
    [Fact]
    public async Task Each_failure_names_its_cell_while_the_rest_run_and_the_last_site_stays()
    {
        using var course = new TestCourse();
        course.Notebook("notebooks/u/good.ipynb", "md:# First", "1 + 1");
        Assert.Equal(0, (await course.Run("build")).ExitCode);
        var before = Files.HashOf(course["site"]);

        course.Notebook("notebooks/u/good.ipynb", "md:# Second", "2 + 2");
        course.Write("notebooks/u/broken.csx", "not C#;;");
        (string Name, string Code, string Cause)[] cases =
        [
            ("compile", "int x = \"a\";", "CS0029"),
            ("throw", "throw new Exception(\"boom\");", "boom"),
            ("import", "#!import broken.csx", "error CS"),
            ("dead", "Environment.Exit(3);", "kernel died"),
            ("endless", "while (true) { }", "time limit"),
        ];
        foreach (var (name, code, _) in cases)
        {
            course.Notebook($"notebooks/u/{name}.ipynb", "md:Text", code);
        }

        var (exitCode, _, error) = await course.Run("build", "--timeout", "10");
        Assert.Equal(1, exitCode);
        Assert.All(cases, failure => Assert.Matches($@"{failure.Name}\.ipynb, cell 2 \(c2\): .*{failure.Cause}", error));
        Assert.Contains("good.ipynb ran", error);
        Assert.DoesNotContain("   at ", error);
        Assert.Equal(before, Files.HashOf(course["site"]));
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("KILL")]
    public async Task No_kernel_outlives_the_command(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The test sends Linux signals.");
        using var course = new TestCourse();
        course.Notebook("notebooks/loop.ipynb", "System.IO.File.WriteAllText(\"p\", $\"{Environment.ProcessId}\"); System.IO.File.Move(\"p\", \"pid\"); while (true) { }");
        // A background job inherits an ignored SIGINT; env gives the command the default that a terminal would.
        using var command = ChildProcess.Start(new("env", ["--default-signal=INT", ChildProcess.Dotnet, Checkout.Tool, "build"]) { WorkingDirectory = course[""], RedirectStandardError = true });
        await Until(() => File.Exists(course["notebooks/pid"]));
        var status = $"/proc/{File.ReadAllText(course["notebooks/pid"])}/cwd";
        Assert.True(Directory.Exists(status));

        await TestCourse.Succeed(new ProcessStartInfo("sh", ["-c", $"kill -{signal} {command.Id}"]));
        await Until(() => command.HasExited && !Directory.Exists(status));
        Assert.Equal(signal == "INT" ? 130 : 137, command.ExitCode);
    }

    [Theory]
    [InlineData("{\n\"cells\": [", "line 2")]
    [InlineData("[]", "no list of cells")]
    [InlineData("""{"nbformat": 3, "cells": []}""", "nbformat is 3")]
    [InlineData("""{"nbformat": 4, "cells": [{"cell_type": "code", "source": 5}]}""", "cell 1 has no source")]
    public async Task A_malformed_notebook_exits_2(string json, string cause)
    {
        using var course = new TestCourse();
        course.Write("notebooks/bad.ipynb", json);
        var (exitCode, _, error) = await course.Run("build");
        Assert.Equal(2, exitCode);
        Assert.Matches($"bad.ipynb.*{cause}", error);
    }

    [Fact]
    public async Task Files_that_a_build_did_not_make_are_never_removed()
    {
        using var course = new TestCourse();
        var mine = course.Write("mine/thesis.txt", "years of work");
        Assert.Equal(2, (await course.Run("build", "--out", "mine")).ExitCode);
        Assert.Equal(2, (await course.Run("new", "mine")).ExitCode);
        Assert.Equal([mine], Directory.GetFileSystemEntries(course["mine"]));

        Assert.Equal(0, (await course.Run("build")).ExitCode);
        var added = course.Write("site/CNAME", "example.org");
        Assert.Equal(0, (await course.Run("build", "--edition", "instructor")).ExitCode);
        Assert.True(File.Exists(added));
    }

    [Fact]
    public async Task A_failed_check_a_false_claim_or_an_unchecked_value_fails_the_build()
    {
        using var course = new TestCourse();
        course.Write("data/s/datapackage.json", """{"name": "s", "title": "S", "description": "", "provenance": "", "sources": [], "resources": []}""");
        course.Write("data/s/published.csv", "id,description,value,unit,rows,tolerance,expect,recomputed,source,note\na,A,2.38,,,,reproduced,,p. 1,\nb,B,1,,,,reproduced,,p. 1,\n");
        course.Notebook("notebooks/n.ipynb", "#!import setup.csx", "Claim(1 > 2, \"one is larger\"); Study.Open(\"s\").Check(\"a\", 2.386)");
        var (exitCode, _, error) = await course.Run("build");
        Assert.Equal(1, exitCode);
        Assert.All(["the check 'a' failed", "'one is larger' is false", "line 3: no lesson shows a check of 'b'"], cause => Assert.Contains(cause, error));
    }

    private static async Task Until(Func<bool> condition)
    {
        for (var waited = 0; !condition(); waited++)
        {
            Assert.True(waited < 3000, "Gave up waiting.");
            await Task.Delay(100, TestCourse.Cancellation);
        }
    }
}
