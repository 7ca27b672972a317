/**
 * Words that nobody would put in a page's own text, a placeholder included (no milk, no apples). None holds
 * another, or starts with a word that a brief gives a meaning to.
 */
export const WORDS: readonly string[] = `
  anchovy arugula aubergine bagel baklava barley biscotti borscht brioche brisket bulgur burrata calzone
  cannoli caraway cardamom cashew cassava celeriac ceviche chervil chicory chipotle chorizo chowder chutney
  ciabatta cilantro coconut compote couscous crumpet cumin currant daikon damson dumpling edamame empanada
  endive espresso falafel farfalle fennel fenugreek focaccia fondue frittata fusilli galangal ganache
  gazpacho gelato gherkin gnocchi gorgonzola goulash granola gruyere guava gumbo habanero halibut halloumi
  harissa hazelnut hibiscus hummus jackfruit jalapeno jasmine jicama juniper kefir kimchi kohlrabi kombucha
  kumquat lasagne lavender lentil linguine liquorice lobster loquat lychee macaron mackerel manchego marjoram
  marmalade marzipan mascarpone meringue molasses moussaka mozzarella muesli mulberry mustard nectarine
  nougat nutmeg oatcake octopus oregano oyster paella pancetta paneer papaya paprika parsnip pecorino
  persimmon pierogi pilchard pistachio plantain polenta pomelo porcini praline pretzel pumpkin quiche quince
  quinoa radicchio radish rambutan ravioli rhubarb ricotta rigatoni risotto rosemary rutabaga saffron salami
  samosa sardine satsuma sauerkraut scallop schnitzel semolina sesame shallot shiitake sorbet sorrel
  sourdough spinach sriracha strudel sultana sumac tabbouleh tahini tamarind tangerine tapioca tarragon
  tempeh tiramisu toffee tortilla treacle truffle turmeric turnip tzatziki vanilla venison vermicelli
  vinegar waffle walnut wasabi wonton yuzu zucchini`
  .trim()
  .split(/\s+/);
