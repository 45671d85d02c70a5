using Heatworth.Studies.Model;

namespace Heatworth.Web.Pages;

public enum Screen
{
    Start,
    Questions,
    Study,
}

/// <summary>What a page was asked for. It goes with the HTML, so that the live page starts where the first answer left off.</summary>
public sealed record Visit(Screen Screen, string? StudyId, string LanguageCode, string Query);
