using System.ComponentModel;
using Morphchecker.Teaching;

namespace Morphchecker.Server;

/// <summary>A file to read, to count or to mark.</summary>
internal sealed record FileRequest(
    [property: Description("Its name, or its path below the class's folder. Nothing is opened by it.")] string Name,
    [property: Description("The file in Base64.")] byte[] Content,
    [property: Description("The language of explanations: en or ru.")] string? Lang = null,
    [property: Description("normal, strict or eager.")] string? Level = null,
    [property: Description("The user's own words; each brings all its forms.")] string[]? Words = null,
    [property: Description("Name each error's topic, and withhold the answer.")] bool Hints = false,
    [property: Description("For /essays, where the path names the student: auto, files or folders.")]
        string? Students = null,
    [property: Description("For /essays, a table's column of students' names.")] string? StudentColumn = null,
    [property: Description("For /copy: comments, tracked, corrected, html, xlsx or csv.")] string? Format = null,
    [property: Description("For /copy, the name on comments and tracked changes.")] string? Author = null,
    [property: Description("For /copy, the offsets in the file of findings to leave out.")] int[]? Ignored = null
) : IHasLanguage;

internal sealed record FileTextResponse(string Text, IReadOnlyList<string> Notices);

internal sealed record EssaysResponse(
    IReadOnlyList<Essay> Essays,
    [property: Description("What is not counted, or not in full.")] IReadOnlyList<string> Notices
);

internal sealed record ReportRequest(
    [property: Description("As /essays gave them.")] Essay[] Essays,
    string[]? Notices = null,
    [property: Description("html, xlsx, csv, jsonl, or fragment for what stands in the page's body.")]
        string? Format = null,
    [property: Description("The language of the report: en or ru.")] string? Lang = null
) : IHasLanguage;

internal sealed record ExercisesRequest(
    [property: Description("Without a text, the exercises are ready sentences on the topics.")] string? Text = null,
    [property: Description("Ids of topics. Without any, those of the text's errors.")] string[]? Topics = null,
    [property: Description("The most exercises on one topic.")] int? Count = null,
    [property: Description("text, html, anki, gift or jsonl, for a file in place of JSON.")] string? Format = null,
    [property: Description("The language of cues: en or ru.")] string? Lang = null,
    [property: Description("normal, strict or eager.")] string? Level = null,
    [property: Description("The user's own words; each brings all its forms.")] string[]? Words = null
) : IHasLanguage;

internal sealed record ExerciseAnswer(
    string Topic,
    [property: Description("With ___ for the gap.")] string Text,
    string Lemma,
    string Answer,
    [property: Description("What to show beside the gap.")] string Cue,
    [property: Description("Every way to type the answer, apart from capitals.")] string[] Accepted,
    [property: Description("error, drill or text.")] string Source
);

internal sealed record ExercisesResponse(ExerciseAnswer[] Exercises);

internal sealed record LessonGroup(string Title, Lesson[] Lessons);

internal sealed record LessonsResponse(
    LessonGroup[] Groups,
    [property: Description("The topics that have exercises.")] string[] Practised
);
