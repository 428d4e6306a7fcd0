function text = payoff_text(payoff)
  % Six digits after those of the whole part, so that an offset does not hide the payoff.
  text = sprintf('%.*g', min(15, 6 + max(0, floor(log10(abs(payoff))))), payoff);
end
