package io.github.agentmarkdown.sample;

import java.math.BigDecimal;

/** A plant in the catalog. Its height is in centimetres, its lowest temperature in Celsius and its price in euros. */
record Fern(
        String slug,
        String name,
        String species,
        Place place,
        String light,
        String water,
        int height,
        int lowestTemperature,
        BigDecimal price,
        String summary,
        String tip) {

    /** Where a fern grows best. */
    enum Place {
        INDOORS("Indoors", "For windowsills, shelves and bathrooms. Keep them all away from frost."),
        GARDEN("Garden", "Hardy ferns for borders, walls and the ground under trees."),
        TERRARIUM("Terrarium", "Small ferns that want the still, damp air of a glass case.");

        private final String title;

        private final String description;

        Place(String title, String description) {
            this.title = title;
            this.description = description;
        }

        public String title() {
            return title;
        }

        public String description() {
            return description;
        }
    }
}
