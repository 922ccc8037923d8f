using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Microsoft.AspNetCore.Mvc;
using Morphchecker.Server.LanguageTool;

namespace Morphchecker.Server;

/// <summary>Every type that a route takes or gives. One that is not listed fails at once, in any build.</summary>
[JsonSourceGenerationOptions(UseStringEnumConverter = true, GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(CheckRequest))]
[JsonSerializable(typeof(SuggestRequest))]
[JsonSerializable(typeof(WordRequest))]
[JsonSerializable(typeof(InflectRequest))]
[JsonSerializable(typeof(DiagnoseRequest))]
[JsonSerializable(typeof(AnnotateRequest))]
[JsonSerializable(typeof(CheckResult))]
[JsonSerializable(typeof(WordResult))]
[JsonSerializable(typeof(WordDiagnosis))]
[JsonSerializable(typeof(IReadOnlyList<RuleInfo>))]
[JsonSerializable(typeof(TextResponse))]
[JsonSerializable(typeof(SegmentResponse))]
[JsonSerializable(typeof(AnalyzeResponse))]
[JsonSerializable(typeof(InflectResponse))]
[JsonSerializable(typeof(AnnotateResponse))]
[JsonSerializable(typeof(HealthResponse))]
[JsonSerializable(typeof(FileRequest))]
[JsonSerializable(typeof(ReportRequest))]
[JsonSerializable(typeof(ExercisesRequest))]
[JsonSerializable(typeof(FileTextResponse))]
[JsonSerializable(typeof(EssaysResponse))]
[JsonSerializable(typeof(ExercisesResponse))]
[JsonSerializable(typeof(LessonsResponse))]
[JsonSerializable(typeof(ProblemDetails))]
[JsonSerializable(typeof(Stream))]
[JsonSerializable(typeof(CheckAnswer))]
[JsonSerializable(typeof(ConfigAnswer))]
[JsonSerializable(typeof(InfoAnswer))]
[JsonSerializable(typeof(ListedLanguage[]))]
internal sealed partial class ApiJson : JsonSerializerContext
{
    public static void Configure(JsonSerializerOptions options)
    {
        options.TypeInfoResolver = Default;
        options.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
        options.NumberHandling = JsonNumberHandling.Strict;
        options.RespectNullableAnnotations = true;
        options.RespectRequiredConstructorParameters = true;
    }
}
