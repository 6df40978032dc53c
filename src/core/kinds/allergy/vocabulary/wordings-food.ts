/** Model-labelled wordings of foods as allergens. */
export const FOOD = `
Peanut = peanuts = groundnuts
Peanut butter | < Peanut
Peanut oil = arachis oil | uncoded
Nut = nuts = all nuts
Tree nuts = tree nut = treenuts | uncoded
Almond = almonds
Brazil nuts = brazil nut | uncoded
Cashew nut = cashew = cashews = cashew nuts
Hazelnut = hazelnuts
Macadamia nuts = macadamia | uncoded
Pecans = pecan = pecan nuts | uncoded
Pine nut = pine nuts
Pistachio nut = pistachio = pistachios
Walnut = walnuts | Walnut - nut
Chestnuts = chestnut | uncoded
Coconut = coconuts
Sesame seed = sesame = sesame seeds
Sunflower seeds = sunflower seed | uncoded
Seed = seeds
Seafood = sea food = seafoods
Shellfish = shell fish = shellfish derived = shellfish products = shelfish = shellfish containing products
Crustaceans = crustacean | Marine crustacean
Molluscs = mollusks | uncoded
Shrimp = shrimps
Prawns = prawn | < Marine crustacean
Crab = crabs = crabmeat = crab meat
Lobster = lobsters
Crayfish = crawfish | uncoded
Clams = clam | uncoded
Scallops = scallop | uncoded
Mussel = mussels
Oyster = oysters
Squid = calamari
Octopus
Cuttlefish
Fish = fish products = fish derived = fish containing products
Cod
Salmon | uncoded
Tuna = tunafish | Tuna fish
Egg = eggs = egg products = egg derived = chicken egg = hen's egg = egg containing products | Eggs (edible)
Egg white = egg whites
Egg yolk = egg yolks | uncoded
Egg protein
Cow's milk protein = milk protein = cmp?
Milk = cow's milk | < Dairy food
Dairy = dairy products = milk products = dairy foods | Dairy food
Cheese
Lactose
Wheat = wheat products
Gluten
Flour
Barley | uncoded
Rye
Oat = oats
Rice
Corn = maize = sweetcorn
Cereal = cereals
Yeast | uncoded
Soy = soya = soybean = soybeans = soy beans = soya beans | Soya bean
Soy protein = soya protein
Legumes = pulses | Pulse vegetable
Beans | uncoded
Broad bean = broad beans = fava beans
Peas = pea | uncoded
Chickpeas = chickpea | uncoded
Lentils | uncoded
Lupin = lupine | Lupine seed
Fruit = fruits
Apple = apples
Apple juice
Apricots = apricot | uncoded
Avocado = avocados | uncoded
Banana = bananas
Berries | uncoded
Blackberries = blackberry | uncoded
Blueberries = blueberry
Cranberries = cranberry | uncoded
Raspberries = raspberry
Strawberry = strawberries
Cherry = cherries
Citrus fruit = citrus = citrus fruits
Orange = oranges | Orange - fruit
Orange juice | uncoded
Grapefruit | uncoded
Lemon = lemons | uncoded
Figs = fig
Grapes = grape | uncoded
Kiwi fruit = kiwi = kiwis = kiwifruit
Mango = mangoes = mangos | Mango fruit
Melon = melons
Cantaloupe | uncoded
Watermelon
Papaya | uncoded
Peach = peaches
Pears = pear | uncoded
Pineapple = pineapples
Plums = plum | uncoded
Tomato = tomatoes
Potato = potatoes
Carrot = carrots
Celery
Broccoli | uncoded
Cucumber = cucumbers | uncoded
Eggplant = aubergine | uncoded
Spinach | uncoded
Onion = onions
Garlic
Mushroom = mushrooms
Bell peppers = bell pepper = green peppers = green pepper | uncoded
Pepper
Paprika
Mustard
Cinnamon
Clove = cloves
Ginger
Nutmeg
Vanilla
Mint | uncoded
Curry powder
Spices | uncoded
Meat
Red meat
Beef | uncoded
Pork = pork products
Poultry
Chicken | uncoded
Turkey | uncoded
Gelatin = gelatine | uncoded
Alpha-gal | uncoded
Chocolate
Cocoa | uncoded
Coffee | uncoded
Honey | uncoded
Vinegar | uncoded
Wine | uncoded
Beer | uncoded
Aspartame
Artificial sweeteners = artificial sweetener | uncoded
Monosodium glutamate = msg | uncoded
Sulfites = sulfite | Sulfite and sulfite derivative
Food additive = food additives
Food dye = food dyes = food coloring | uncoded
`;
