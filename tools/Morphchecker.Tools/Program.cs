using System.CommandLine;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Edits;
using Morphchecker.Tools.Grammar;
using Morphchecker.Tools.Lexicon;
using Morphchecker.Tools.Morphemes;
using Morphchecker.Tools.Words;

var dataOption = new Option<string>("--data")
{
    Description = "The folder of training and development data.",
    Recursive = true,
    DefaultValueFactory = _ => "data",
};
var resourcesOption = new Option<string>("--resources")
{
    Description = "The folder that resources are read from and written to.",
    Recursive = true,
    DefaultValueFactory = _ => "resources",
};
var dictionariesOption = new Option<string>("--dictionaries")
{
    Description = "Where npm put az and dictionary-ru.",
    Recursive = true,
    DefaultValueFactory = _ => "tools/dictionaries/node_modules",
};
var root = new RootCommand(
    "Builds, trains and evaluates Morphchecker's resources. The commands are listed in the order they depend on each other."
)
{
    dataOption,
    resourcesOption,
    dictionariesOption,
};

void Add(string name, string description, Action<DataFolder, string> run)
{
    var command = new Command(name, description);
    command.SetAction(call =>
    {
        Environment.SetEnvironmentVariable(
            ResourceFile.FolderVariable,
            Directory.CreateDirectory(call.GetRequiredValue(resourcesOption)).FullName
        );
        run(new DataFolder(call.GetRequiredValue(dataOption)), call.GetRequiredValue(dictionariesOption));
    });
    root.Add(command);
}

Add("lexicon", "Compiles the dictionary and counts word frequencies.", LexiconCompiler.Run);
Add("verify-lexicon", "Checks that no entry of the source dictionary was lost.", (_, dictionaries) =>
    LexiconCompiler.Verify(dictionaries)
);
Add("attested", "Hashes the spellings that native text attests.", (data, _) => AttestedCompiler.Run(data));
Add("segmenter", "Trains the morpheme segmenter.", (data, _) => SegmenterTraining.Run(data));
Add("roots", "Segments the lexicon into the built-in roots and allomorphs.", (_, _) => RootCompiler.Run());
Add("affixes", "Compiles the table of affixes and their grammemes.", AffixCompiler.Run);
Add("words", "Trains the channels and the ranker of word corrections.", (data, _) => WordModelTraining.Run(data));
Add("tagger", "Trains the tagger on the treebanks.", (data, _) => TaggerTraining.Run(data));
Add("ngrams", "Builds the word and tag language models.", (data, _) => LanguageModelTraining.Run(data));
Add("government", "Mines government chains from tagged native text.", (data, _) => GovernmentMining.Run(data));
Add("errors", "Trains the error model on native text with artificial errors.", (data, _) =>
    ErrorModelTraining.Run(data)
);
Add("phrases", "Mines phrase rewrites from the learner corpus.", (data, _) => PhraseMining.Run(data));
Add("judge", "Trains the judge of proposals in context.", (data, _) => JudgeTraining.Run(data));
Add("evaluate-segmenter", "Scores the segmenter on the development words.", (data, _) =>
    SegmenterTraining.Evaluate(data)
);
Add("evaluate-roots", "Compares the built-in roots with Kuznetsova's.", (data, _) => RootCompiler.Evaluate(data));
Add("evaluate-paper", "Runs the two tests of the Morphchecker paper.", WordEvaluation.PaperTests);
Add("evaluate-words", "Scores word correction without each source of candidates in turn.", (data, _) =>
    WordEvaluation.Sources(data)
);
Add("evaluate-tagger", "Scores the tagger on the test parts of the treebanks.", (data, _) =>
    TaggerTraining.Evaluate(data)
);
Add("evaluate-ngrams", "Gives the perplexity of held-out native text.", (data, _) =>
    LanguageModelTraining.Evaluate(data)
);
Add("evaluate-edits", "Compares the classifier's rules with the paper's, and scores the aspect pairs.", (data, _) =>
    EditEvaluation.Run(data)
);
Add("evaluate-context", "Scores correction in context by level, rule and error type.", (data, _) =>
    ContextEvaluation.Levels(data)
);
Add("evaluate-components", "Scores correction in context without each component in turn.", (data, _) =>
    ContextEvaluation.Components(data)
);

try
{
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception e) when (e is IOException or InvalidDataException or Morphchecker.MorphcheckerException)
{
    Console.Error.WriteLine(e.Message);
    return 2;
}
