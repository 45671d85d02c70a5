using Heatworth.Words;

namespace Heatworth.Tests.Words;

public class PhraseTests
{
    [Fact]
    public void A_key_can_be_reworded_but_a_users_text_that_looks_like_one_stays()
    {
        var text = Phrase.Verbatim("> ") + Phrase.WithKeys("{0} needs `heat`: {{1}}", "`heat`: {{1}} dla {0}").With("`heat` {0}");

        Assert.Equal(new("> `heat` {0} needs heat: {1}", "> heat: {1} dla `heat` {0}"), text);
        Assert.Equal(
            new("> `heat` {0} needs Heat: {1}", "> Ciepło: {1} dla `heat` {0}"),
            text.Reworded(meaning => meaning is KeyName("heat") ? new("Heat", "Ciepło") : null)
        );
    }

    [Fact]
    public void A_number_knows_how_it_is_shown()
    {
        Assert.Equal(new ShownNumber(1234.5, 1), Say.Fixed(1234.46, 1).Meaning);
        Assert.Equal(new ShownNumber(0.25, 2), Say.Number(0.250001).Meaning);
        Assert.Equal(new ShownNumber(12.3, 1, IsPercent: true), Say.Percent(0.1234).Meaning);
        Assert.Null(Say.Money(5, "EUR").Meaning);
    }
}
