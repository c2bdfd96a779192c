namespace CourseNotebooks.Analysis;

/// <summary>
/// A kind of analysis. It declares its columns, options and results once; the command line, its help, the
/// template's parameters and the live site's form all come from them.
/// </summary>
internal abstract class Kind
{
    /// <summary>The subcommand of <c>course analyze</c>, and the name of the template and the example file.</summary>
    public abstract string Name { get; }

    /// <summary>One line for the help.</summary>
    public abstract string Summary { get; }

    public abstract IReadOnlyList<Role> Columns { get; }

    /// <summary>The kind's own options. Every kind also takes <see cref="ReadingOptions"/>.</summary>
    public virtual IReadOnlyList<KindOption> Options => [];

    /// <summary>Its own options and then the reading options, in the order in which they are checked.</summary>
    public IEnumerable<KindOption> AllOptions => Options.Concat(ReadingOptions.All);

    /// <summary>What the kind finds for the file as a whole.</summary>
    public virtual IReadOnlyList<ResultField> Results => [];

    /// <summary>What the kind finds for each row, where each is a run or a design.</summary>
    public virtual IReadOnlyList<ResultField> RowResults => [];

    public KindOption OptionCalled(string name)
    {
        var option = Options.FirstOrDefault(option => option.Name == name);
        if (option is null)
        {
            var known = string.Join(", ", Options.Select(option => option.Name));
            throw new InputException($"The kind '{Name}' has no option '{name}'. Its options are: {known}.");
        }

        return option;
    }

    public AnalysisResult Run(string path, OptionValues options, ReadOptions? reading)
    {
        RequireOptions(options);
        reading ??= new ReadOptions();
        var sheet = DataFileReader.Open(path, reading);
        return ReadAndAnalyse(sheet, options, reading);
    }

    /// <summary>The columns to read, where an option changes them.</summary>
    protected virtual IReadOnlyList<Role> ColumnsFor(OptionValues options) => Columns;

    /// <summary>Reads the columns and applies the method. A kind with a second layout overrides this.</summary>
    protected virtual AnalysisResult ReadAndAnalyse(Sheet sheet, OptionValues options, ReadOptions reading)
    {
        var file = DataFileReader.Read(sheet, ColumnsFor(options), reading);
        return AnalysisResult.Of(file, result => Analyse(file, options, result));
    }

    /// <summary>
    /// The method. To refuse the data it throws an <see cref="ArgumentException"/>, which reaches the user with the
    /// file's name; inside <see cref="DataFile.EachRow"/>, with the line too.
    /// </summary>
    protected abstract void Analyse(DataFile file, OptionValues options, AnalysisResult result);

    /// <summary>Refuses options that lack a required one.</summary>
    public void RequireOptions(OptionValues options)
    {
        var missing = Options.Where(option => option.Required && !options.Has(option));
        var flags = missing.Select(option => $"--{option.Name}").ToList();
        if (flags.Count > 0)
        {
            throw new InputException(
                $"For {Name}, give {string.Join(", ", flags)}. See `course analyze {Name} --help`."
            );
        }
    }
}
