// GitHub's workflow parser imports JSON as only bundlers may, which Jest warns of.
module.exports = {
  process: (code) => ({ code: code.replace(/(from "[^"]+\.json");/, '$1 with { type: "json" };') }),
};
