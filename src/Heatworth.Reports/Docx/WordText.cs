using Heatworth.Inputs.Fields;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Docx;

/// <summary>Paragraphs, runs and fields in one language. A user's text goes only into runs, so it is never a field.</summary>
internal sealed class WordText(Markup xml, Language language)
{
    public Markup Xml => xml;

    public Language Language => language;

    /// <summary>Leaves the paragraph open for its runs.</summary>
    /// <param name="layout">Writes what it has beyond its style, in the schema's order.</param>
    public void Open(string style, Action? layout = null)
    {
        xml.Open("w:p").Open("w:pPr").Set("w:pStyle", style);
        layout?.Invoke();
        xml.Close();
    }

    public void Paragraph(string style, Phrase text, Action? layout = null)
    {
        Open(style, layout);
        Run(text).Close();
    }

    public Markup Run(Phrase text, bool isStrong = false)
    {
        xml.Open("w:r");
        if (isStrong)
        {
            xml.Open("w:rPr").Set("w:rStyle", WordStyles.Strong).Close();
        }

        return xml.Leaf("w:t", text.In(language), ("xml:space", "preserve")).Close();
    }

    public void Tab() => xml.Open("w:r").Empty("w:tab").Close();

    /// <summary>What follows, up to <see cref="EndField"/>, is its result.</summary>
    public void BeginField(string instruction)
    {
        Mark("begin");
        xml.Open("w:r").Leaf("w:instrText", $" {instruction} ", ("xml:space", "preserve")).Close();
        Mark("separate");
    }

    public void EndField() => Mark("end");

    /// <summary>One whose result only the word processor can know.</summary>
    public void Field(string instruction)
    {
        BeginField(instruction);
        Run(Phrase.Verbatim(" "));
        EndField();
    }

    private void Mark(string type) => xml.Open("w:r").Empty("w:fldChar", ("w:fldCharType", type)).Close();
}
