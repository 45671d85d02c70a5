using Heatworth.Inputs.Fields;
using Heatworth.Words;

namespace Heatworth.Studies.Keys;

/// <summary>What the report says beside the figures. None of it changes a result.</summary>
internal static class ReportKeys
{
    public static readonly string[] ClientSections = ["answer", "building", "variants", "money", "environment", "risks", "signature"];
    public static readonly string[] Appendices = ["criteria", "ledger", "simulation", "inputs", "methods"];

    public static readonly Field Author = new(
        "author",
        new TextShape("Name, firm"),
        new("author", "autor opracowania"),
        new("On the cover and under the signature.", "Na stronie tytułowej i pod podpisem.")
    );

    public static readonly Field Client = new(
        "client",
        new TextShape("Name"),
        new("client", "zamawiający"),
        new("Who the report is for.", "Dla kogo jest opracowanie.")
    );

    public static readonly Field Address = new(
        "address",
        new TextShape("Street, town"),
        new("address", "adres obiektu"),
        new("Of the building or the plant.", "Adres budynku lub zakładu.")
    );

    public static readonly Field Date = new(
        "date",
        new TextShape("2027-01-31"),
        new("date", "data"),
        new("Printed as it is written. Without it the report has none.", "Drukowana tak, jak ją wpisano. Bez niej raport nie ma daty.")
    );

    public static readonly Field Number = new(
        "number",
        new TextShape("12/2027"),
        new("number", "numer opracowania"),
        new("The report's, in your own records.", "Według Twojej ewidencji.")
    );

    public static readonly Field Logo = new(
        "logo",
        new TextShape("logo.png"),
        new("logo", "plik z logo"),
        new("A PNG or JPEG file of up to 2 MB, by its path from the study.", "PNG lub JPEG do 2 MB; ścieżka względem analizy.")
    );

    public static readonly Field Introduction = new(
        "introduction",
        new TextShape("The purpose of the study") { IsLong = true },
        new("introduction", "wprowadzenie"),
        new("Your own words on the purpose and scope. Each line is a paragraph.", "Cel i zakres własnymi słowami. Każdy wiersz to akapit.")
    );

    public static readonly Field Recommendation = new(
        "recommendation",
        new TextShape("What you advise") { IsLong = true },
        new("recommendation", "zalecenia"),
        new("Your own advice, above your signature. Each line is a paragraph.", "Twoje zalecenia, nad podpisem. Każdy wiersz to akapit.")
    );

    public static readonly Field Depth = new(
        "depth",
        new ChoiceShape("client", "full"),
        new("extent of the report", "zakres raportu"),
        new(
            "The full one adds appendices for a bank or a checker. By default Word is for the client, and HTML is full.",
            "Pełny ma też załączniki dla banku lub weryfikatora. Domyślnie Word jest dla zamawiającego, a HTML pełny."
        )
    )
    {
        Rivals = ["sections"],
    };

    public static readonly Field Sections = new(
        "sections",
        new ListShape(new ChoiceShape([.. ClientSections, .. Appendices])),
        new("parts to print", "drukowane części"),
        new("Only these, in the report's own order.", "Tylko te, w stałej kolejności raportu.")
    )
    {
        Rivals = ["depth"],
    };

    public static readonly Field Report = new(
        "report",
        new GroupShape(Author, Client, Address, Date, Number, Logo, Introduction, Recommendation, Depth, Sections),
        new("report", "raport"),
        new("The cover and your own words, for the Word and HTML reports.", "Strona tytułowa i własne teksty do raportów Word i HTML.")
    );
}
