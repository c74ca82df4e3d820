//! Text as LaTeX that pdfLaTeX compiles whatever the text holds. Every export is escaped here.

/// What [`escape_latex`] relies on, from packages that every distribution has. `\unicode` prints a character if the
/// engine and the font have it, and otherwise its stand-in.
pub const LATEX_PREAMBLE: &str = r"\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \DeclareRobustCommand\unicode[2]{\ifcsname u8:\detokenize{#1}\endcsname#1\else#2\fi}
\else
  % For other scripts, load fontspec here and choose a font with \setmainfont.
  \DeclareRobustCommand\unicode[2]{\iffontchar\font`#1 #1\else#2\fi}
\fi
";

/// Each word is a character and then its form in a formula. Text fonts have no Greek.
const MATHEMATICS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda
    μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega
    ϵ\epsilon ϑ\vartheta ϕ\phi ϖ\varpi ϱ\varrho
    ά\acute\alpha έ\acute\varepsilon ή\acute\eta ί\acute\iota ό\acute{o} ύ\acute\upsilon ώ\acute\omega
    ϊ\ddot\iota ϋ\ddot\upsilon ΐ\acute{\ddot\iota} ΰ\acute{\ddot\upsilon}
    Α\mathrm{A} Β\mathrm{B} Γ\Gamma Δ\Delta Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Θ\Theta Ι\mathrm{I} Κ\mathrm{K}
    Λ\Lambda Μ\mathrm{M} Ν\mathrm{N} Ξ\Xi Ο\mathrm{O} Π\Pi Ρ\mathrm{P} Σ\Sigma Τ\mathrm{T} Υ\Upsilon Φ\Phi
    Χ\mathrm{X} Ψ\Psi Ω\Omega Ά{}'\mathrm{A} Έ{}'\mathrm{E} Ή{}'\mathrm{H} Ί{}'\mathrm{I} Ό{}'\mathrm{O}
    Ύ{}'\Upsilon Ώ{}'\Omega Ϊ\ddot{\mathrm{I}} Ϋ\ddot\Upsilon
    << >> || −- ×\times ·\cdot ±\pm ÷\div ≤\le ≥\ge ≠\ne ≈\approx ≡\equiv ∝\propto ∞\infty √\surd ∑\Sigma ∏\Pi
    ∆\Delta ∂\partial ∇\nabla ∈\in ∉\notin ⊂\subset ⊆\subseteq ∪\cup ∩\cap ∅\emptyset ∀\forall ∃\exists ′{}' ℓ\ell
    ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ←\leftarrow →\rightarrow ↔\leftrightarrow ↑\uparrow ↓\downarrow
    ⇒\Rightarrow ★\star ✓\surd ✕\times
    ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁺{}^+ ⁻{}^-
    ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9";

/// Each word is a small Cyrillic letter and then its spelling in Latin ones.
const CYRILLIC: &str =
    "аa бb вv гg ґg дd ђdj еe ёyo єye жzh зz иi іi їyi йy јj кk лl љlj мm нn њnj оo пp рr сs тt ћc
    уu ўw фf хkh цts чch џdz шsh щshch ъ' ыy ь' эe юyu яya";

fn look_up(table: &'static str, sign: char) -> Option<&'static str> {
    table.split_whitespace().find_map(|word| word.strip_prefix(sign))
}

/// What is printed for a character that the font lacks.
fn stand_in(sign: char) -> String {
    match sign.to_lowercase().next().and_then(|small| look_up(CYRILLIC, small)) {
        Some(latin) if sign.is_uppercase() => latin[..1].to_uppercase() + &latin[1..],
        Some(latin) => latin.to_owned(),
        None => format!("[U+{:04X}]", u32::from(sign)),
    }
}

/// The accent command for a combining mark. File names from macOS have their accents in this form.
fn accent(mark: char) -> Option<char> {
    let marks = "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{327}";
    marks.chars().zip("`'^~=u.\"rHvc".chars()).find(|&(known, _)| known == mark).map(|(_, command)| command)
}

fn escape_character(sign: char, next: Option<char>) -> String {
    if let Some(formula) = look_up(MATHEMATICS, sign) {
        return format!("${formula}$");
    }
    match sign {
        '\\' => r"\textbackslash{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '`' => r"\textasciigrave{}".to_owned(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{sign}"),
        // After `\\` or `\item`, these would be read as an argument.
        '[' | ']' | '*' => format!("{{{sign}}}"),
        // A pair would be set as one dash or quotation mark.
        '-' | ',' | '\'' if next == Some(sign) => format!("{sign}{{}}"),
        _ if sign.is_control() || sign.is_whitespace() => " ".to_owned(),
        ' '..='ÿ' | '–' | '—' | '…' | '‘' | '’' | '“' | '”' => sign.to_string(),
        _ => format!("\\unicode{{{sign}}}{{{}}}", stand_in(sign)),
    }
}

/// For running text, a heading or a table's cell, in a document that has [`LATEX_PREAMBLE`].
pub fn escape_latex(text: &str) -> String {
    let (mut escaped, mut signs) = (String::new(), text.chars().peekable());
    while let Some(sign) = signs.next() {
        let next = signs.peek().copied();
        match next.and_then(accent).filter(|_| sign.is_ascii_alphabetic()) {
            Some(command) => {
                escaped += &format!("\\{command}{{{sign}}}");
                signs.next();
            }
            None if sign.is_ascii_alphanumeric() => escaped.push(sign),
            None => escaped += &escape_character(sign, next),
        }
    }
    escaped
}
