using Heatworth.Climates;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Ledgers;
using Heatworth.Library;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Studies.Binding;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Presets;
using Heatworth.Technologies;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>A kind of job: its few questions, and the study that the replies make. What they leave open is marked as assumed.</summary>
/// <param name="replies">Gives what was replied to a question; null if nothing yet.</param>
internal abstract class FirstJob(Func<string, string?> replies, Language language)
{
    protected const string Present = "present";

    public static ChoiceQuestion Kind { get; } =
        new(
            "job",
            new("It is", "Przedmiot analizy"),
            [
                ("house", new("a house", "dom jednorodzinny")),
                ("block", new("a block of flats on district heating", "blok zasilany z sieci ciepłowniczej")),
                ("plant", new("a heating plant on coal", "ciepłownia węglowa")),
            ]
        );

    public abstract Phrase FileName { get; }

    public abstract IEnumerable<QuestionGroup> Groups { get; }

    protected static ChoiceQuestion Place { get; } =
        new(
            "place",
            new("The nearest place", "Najbliższa miejscowość"),
            [
                .. BuiltInClimate.All.OrderBy(climate => climate.Name != "warsaw").Select(
                    climate => (climate.Name, FormWords.PlaceWithTowns(climate))
                ),
            ]
        );

    protected static ChoiceQuestion Stays { get; } =
        new(
            "stays",
            new("May it stay?", "Czy może zostać?"),
            [("yes", new("yes, for 15 more years", "tak, jeszcze 15 lat")), ("no", new("no, it must go", "nie, trzeba je wymienić"))]
        );

    protected string Country => BuiltInClimate.Find(Chosen(Place))!.Country;

    protected string Currency =>
        Country switch
        {
            "PL" => "PLN",
            "DK" => "DKK",
            _ => "EUR",
        };

    protected Language Language => language;

    public static FirstJob Of(Func<string, string?> replies, Language language) =>
        replies(Kind.Id) switch
        {
            "block" => new BlockJob(replies, language),
            "plant" => new PlantJob(replies, language),
            _ => new HouseJob(replies, language),
        };

    public string Chosen(ChoiceQuestion question) =>
        question.Choices.FirstOrDefault(choice => choice.Value == replies(question.Id), question.Choices[0]).Value;

    public string[] Ticked(TickQuestion question) =>
        [.. question.Choices.Select(choice => choice.Value).Intersect(replies(question.Id)?.Split(' ') ?? question.Usual)];

    /// <summary>With its unit; null if it is empty. A unit that was typed counts.</summary>
    public string? Typed(NumberQuestion question) =>
        replies(question.Id)?.Trim() is not { Length: > 0 } typed ? null
        : QuantityText.TryRead(typed, out _, out var own) && own.Length == 0 ? $"{typed} {question.Unit}".Trim()
        : typed;

    /// <exception cref="InputException">A reply is missing or cannot be read; its problem has that question's path.</exception>
    public string Write()
    {
        Problem? Missing(Question question) =>
            question switch
            {
                NumberQuestion { IsNeeded: true } number when Typed(number) is null =>
                    StudyReading.About(default, question.Path!, new("is missing; write the number", "nie podano; wpisz liczbę")),
                TickQuestion { IsNeeded: true } ticks when Ticked(ticks).Length == 0 =>
                    new(
                        ProblemKind.MissingKey,
                        default,
                        new("nothing is chosen; tick at least one", "niczego nie wybrano; zaznacz coś"),
                        question.Path!
                    ),
                _ => null,
            };
        if (Groups.SelectMany(group => group.Questions).Select(Missing).OfType<Problem>().ToList() is [_, ..] missing)
        {
            throw new InputException(missing);
        }

        var text = WriteStudy();
        _ = Study.Parse(text).Bind();
        return text;
    }

    protected static LibraryEntry Technology(string name) => Edition.First.Find(Shelf.Technologies, name)!;

    protected static (string, Phrase)[] Titled(params string[] names) => [.. names.Select(name => (name, Technology(name).Title))];

    protected static MapNode Named(IEnumerable<(string Name, MapNode Keys)> assets) =>
        Nodes.Map(assets.Select(asset => (asset.Name, (Node)asset.Keys)));

    /// <summary>The demand, as the study's own reader works it out.</summary>
    protected static SiteNeeds NeedsOf(StudyText study, LibraryEntry present)
    {
        var lone = StudyText.Keys($"{Present}: {{sources: {{any: {{technology: {present.Name}, capacity: 1 kW}}}}}}");
        return SiteNeeds.Of(StudyBinder.Bind(StudyTree.Set(study.Tree, StudyKeys.Variants.Key, lone, default), null));
    }

    protected abstract string WriteStudy();

    /// <summary>A line of what the user said, or of what is assumed in its place.</summary>
    protected string Line(string key, NumberQuestion question, string? assumed = null) =>
        Typed(question) is { } typed ? Line(key, typed)
        : assumed is null ? ""
        : Assumed($"{key}: {assumed}");

    protected static string Line(string key, string value) => $"{key}: {YamlText.Plain.Text(value, inFlow: false)}\n";

    protected string Assumed(params string[] lines) => string.Concat(lines.Select(line => $"{line}  {Assumptions.Mark.In(language)}\n"));

    /// <summary>A reply in working units, read as this key would be.</summary>
    protected double Read(NumberQuestion question, Field key)
    {
        var reading = new StudyReading(StudyText.Keys($"currency: {Currency}"), StudyKinds.Hourly);
        var entry = EntryReader.Read(new(reading, key, key.Key, question.Path!, default, Nodes.Text(Typed(question)!)), key.Shape);
        reading.ThrowIfRefused();
        return entry.Amount.Peek;
    }

    /// <summary>The study's opening, and these lines after it.</summary>
    protected StudyText Begin(Phrase subject, bool bearsVat, string lines)
    {
        var opening = new Phrase(
            "# Made from a few questions. Every value that is marked so is assumed: put your own in its place.",
            "# Analiza powstała z kilku pytań. Każda oznaczona wartość jest założeniem: zastąp ją własną."
        );
        var title = new Phrase("{0}, {1}: a first estimate", "{0}, {1}: ocena wstępna").With(subject, FormWords.Choice(Chosen(Place)));
        var vat = Country switch
        {
            "PL" => "23%",
            "DK" => "25%",
            _ => "19%",
        };
        var head =
            $"{opening.In(language)}\nheatworth: 1\n{Line("title", title.In(language))}currency: {Currency}\n"
            + (Country == "DK" ? Assumed("exchange_rates: {EUR: 7.46 DKK}") : "")
            + Assumed("years: 15", "discount_rate: 6%", "inflation: 2.5%")
            + (bearsVat ? Assumed($"vat: {vat}") : "")
            + $"reference: {Present}\ncalendar: {{align: weekday, holidays: {Country}}}\n";
        return new(head + lines, language);
    }

    /// <summary>The present source is the reference. If it must go, it can never be the best.</summary>
    protected static void AddPresent(StudyText study, (string Name, MapNode Keys) source, bool mayStay, params MapNode[] more)
    {
        var title = study.Titled(Technology(source.Name).Title);
        var sources = Nodes.Map((VariantKeys.Sources.Key, Named([source])));
        study.Put($"variants.{Present}", StudyText.Joined([title, StudyText.Keys(mayStay ? "" : "candidate: false"), .. more, sources]));
        study.Mark($"variants.{Present}.sources");
    }
}
