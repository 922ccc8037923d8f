using System.Text;
using Microsoft.AspNetCore.Routing;
using Morphchecker.Formats;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Formats.Teaching;
using Morphchecker.Teaching;
using Morphchecker.Teaching.Practice;
using Morphchecker.Words;

namespace Morphchecker.Server;

/// <summary>The routes for a teacher's work. The service keeps nothing: the essays stay with the client.</summary>
internal sealed class TeachingApi(Checkers checkers)
{
    private const string Download = "application/octet-stream";
    private const string Fragment = "fragment";
    private const long MaxUnpackedSize = 30_000_000;
    private const int MaxEssays = 5_000;

    private static readonly string[] CopyFormatNames = ["comments", "tracked", "corrected", "html", "xlsx", "csv"];

    public void Map(RouteGroupBuilder routes)
    {
        routes
            .MapGet("/lessons", (string? lang) => AllLessons(LanguageOf(lang)))
            .WithSummary("Give the lessons on all topics.");
        routes
            .MapGet("/lessons/{topic}", (string topic, string? lang) => Lessons.Of(topic, LanguageOf(lang)))
            .WithSummary("Give the lesson on a topic.");
        routes
            .MapPost("/exercises", (ExercisesRequest request, CancellationToken stop) => Exercises(request, stop))
            .Produces<ExercisesResponse>()
            .WithSummary("Make gap-fill exercises, from a text or from ready sentences.");
        routes
            .MapPost("/text", (FileRequest request) => TextOf(request))
            .WithSummary("Give the text of a file, and say what was left out of it.");
        routes
            .MapPost("/essays", (FileRequest request, CancellationToken stop) => Essays(request, stop))
            .WithSummary("Check one file of a class, for /report.");
        routes
            .MapPost("/report", (ReportRequest request) => Report(request))
            .Produces<Stream>(contentType: Download)
            .WithSummary("Write the class report.");
        routes
            .MapPost("/copy", (FileRequest request, CancellationToken stop) => CopyOf(request, stop))
            .Produces<Stream>(contentType: Download)
            .WithSummary("Give a marked or corrected copy of a file, or a report of its errors.");
    }

    private static LessonsResponse AllLessons(Language language)
    {
        var groups = Lessons
            .All(language)
            .GroupBy(lesson => Topics.GroupOf(lesson.Topic))
            .Select(group => new LessonGroup(new Message($"lesson.group-{group.Key}").In(language), [.. group]));
        return new LessonsResponse([.. groups], Array.FindAll(Topic.All, GapMaker.Suits));
    }

    /// <summary>The first format is the default.</summary>
    private static string FormatOf(string? asked, string[] formats) =>
        asked is null || formats.Contains(asked)
            ? asked ?? formats[0]
            : throw new MorphcheckerException(
                new Message("service.bad-choice", ("field", "format"), ("choices", string.Join(", ", formats)))
            );

    private static IResult File(string name, Action<StreamWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StreamWriter(bytes, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" })
        {
            write(writer);
        }

        return Results.File(bytes.ToArray(), Download, Path.GetFileName(name));
    }

    // Excel with Russian settings parts cells at a semicolon.
    private static char SeparatorIn(Language language) => language == Language.Russian ? ';' : ',';

    private static Document DocumentOf(FileRequest request) =>
        Document.FromBytes(Limits.Word(request.Name), request.Content, new() { MaxUnpackedSize = MaxUnpackedSize });

    private static IEnumerable<Block> Bounded(Document document, Action<int> count)
    {
        foreach (var block in document.Read())
        {
            count(block.Text.Length);
            yield return block;
        }
    }

    /// <summary>Adds up the text of one request, and refuses too much.</summary>
    private static Action<int> Meter()
    {
        long total = 0;
        return length =>
        {
            if ((total += length) > Limits.MaxTextLength)
            {
                throw new RefusalException(StatusCodes.Status413PayloadTooLarge, Limits.TooLong);
            }
        };
    }

    private static IEnumerable<CheckedBlock> WithoutIgnored(IEnumerable<CheckedBlock> blocks, HashSet<int> ignored)
    {
        int start = 0;
        foreach (var block in blocks)
        {
            bool IsKept(Finding finding) => !ignored.Contains(start + block.Block.StartOf(finding.Offset));
            yield return block with
            {
                Findings = block.Findings.FindAll(IsKept),
            };
            start += block.Block.Source.Length;
        }
    }

    private Language LanguageOf(string? code) => checkers.For(code).Options.Language;

    private Checker For(FileRequest request) => checkers.For(request.Lang, request.Level, words: request.Words);

    private IResult Exercises(ExercisesRequest request, CancellationToken stop)
    {
        var checker = checkers.For(request.Lang, request.Level, words: request.Words);
        var language = checker.Options.Language;
        int count = Math.Clamp(request.Count ?? Worksheet.UsualCount, 1, Worksheet.MostCount);
        var sheet = new Worksheet(checker, request.Topics?.OfType<string>() ?? [], count);
        if (request.Text is { } text)
        {
            sheet.Add(text, checker.Check(Limits.Text(text), stop).Findings, stop);
        }

        var exercises = request.Text is null ? sheet.Drills() : sheet.Exercises();
        if (request.Format is null)
        {
            static ExerciseAnswer Answer(Exercise item) =>
                new(item.Topic, item.Text, item.Lemma, item.Answer, item.Cue, [.. item.Accepted()], item.Source);
            return TypedResults.Ok(new ExercisesResponse([.. exercises.Select(Answer)]));
        }

        string format = FormatOf(request.Format, ExerciseFiles.Formats);
        string name = $"{new Message("exercises.title").In(language)}.{(format is "anki" or "text" ? "txt" : format)}";
        return File(name, writer => writer.Write(ExerciseFiles.Write(exercises, format, language)));
    }

    private FileTextResponse TextOf(FileRequest request)
    {
        var language = LanguageOf(request.Lang);
        var document = DocumentOf(request);

        // In an editor only a blank line is sure to part two paragraphs.
        static string Paragraphs(Block block)
        {
            var parts = new List<string>();
            foreach (var part in block.Text.AsSpan().Split(Prose.ParagraphEnd))
            {
                parts.Add(block.Shown(part.Start.Value, part.End.Value));
            }

            return string.Join("\n\n", parts);
        }

        string text = string.Concat(Bounded(document, Meter()).Select(Paragraphs));
        return new FileTextResponse(
            Limits.Text(document.Kind == Kinds.Text ? text : text.Trim()),
            [.. document.Notices.Select(notice => notice.In(language))]
        );
    }

    private EssaysResponse Essays(FileRequest request, CancellationToken stop)
    {
        var checker = For(request);
        var from = Checkers.Named("students", request.Students, StudentsFrom.Auto);
        var book = new ClassBook(new(from, request.StudentColumn, null, []), checker.Options.Language, request.Hints);
        var meter = Meter();
        foreach (var essay in book.Open([DocumentOf(request)]))
        {
            var notice = new LanguageNotice();
            foreach (var block in Bounded(essay, meter))
            {
                var found = CheckedBlock.Of(block, checker, cancellation: stop);
                notice.Add(found.Scan);
                book.Add(essay, found);
            }

            book.End(essay, notice, null);
        }

        return book.Failures is [var failure, ..] ? throw failure : new EssaysResponse(book.Essays, book.Notices);
    }

    private IResult Report(ReportRequest request)
    {
        var language = LanguageOf(request.Lang);
        string format = FormatOf(request.Format, [.. ClassFiles.Formats, Fragment]);
        static bool IsWhole(Essay? essay) => essay is { Words: > 0 and <= int.MaxValue } && !essay.Slips.Contains(null);
        if (request.Essays.Length > MaxEssays || !request.Essays.All(IsWhole))
        {
            throw new MorphcheckerException(new Message("class.bad-essays", ("most", MaxEssays)));
        }

        var report = new ClassReport(request.Essays, [.. request.Notices?.OfType<string>() ?? []]);
        string name = new Message("class.title").In(language);
        return format == Fragment
            ? File($"{name}.html", writer => writer.Write(new ClassHtml(report, language).Body()))
            : File($"{name}.{format}", writer =>
                new ClassFiles(report, language).Write(writer, format, SeparatorIn(language))
            );
    }

    private IResult CopyOf(FileRequest request, CancellationToken stop)
    {
        var checker = For(request);
        var language = checker.Options.Language;
        string format = FormatOf(request.Format, CopyFormatNames);
        var document = DocumentOf(request);
        var found = Bounded(document, Meter()).Select(block => CheckedBlock.Of(block, checker, cancellation: stop));
        var blocks = WithoutIgnored(found, [.. request.Ignored ?? []]);
        if (format is "html" or "xlsx" or "csv")
        {
            blocks = blocks.Select(block => request.Hints ? block.AsHints(language) : block.WithDiagnoses(checker));
            return File($"{Path.GetFileNameWithoutExtension(document.Path)}.{format}", writer =>
            {
                Report report =
                    format == "html"
                        ? new HtmlReport(writer, language, request.Hints)
                        : new TableReport(writer, format, SeparatorIn(language));
                report.Write(document, blocks);
            });
        }

        var options = new CopyOptions
        {
            Kind = format switch
            {
                "comments" => CopyKind.Commented,
                "tracked" => CopyKind.Tracked,
                _ => CopyKind.Corrected,
            },
            Author = string.IsNullOrWhiteSpace(request.Author)
                ? CopyOptions.DefaultAuthor
                : Limits.Word(request.Author),
            Hints = request.Hints,
            Language = language,
        };
        string name = CopyFormats.NameOf(document, options);
        return File(name, writer => Copy.Write(writer.BaseStream, document, blocks, options, name));
    }
}
